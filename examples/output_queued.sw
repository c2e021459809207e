// The ideal switch, to compare others with.
fabric output_queued {
  ports = 4;
  architecture output_queued { depth = 64; }
}
