// tdest is a mask of outputs, and a packet never returns to the port that it came from.
fabric flood {
  ports = 4;
  multicast = true;
  hairpin = false;
  when_full = backpressure;  // nothing is lost, so one dead output can stop all traffic
  architecture crossbar { queues = voq; }
}
