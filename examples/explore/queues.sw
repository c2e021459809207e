// `switchgen explore examples/explore/queues.sw` tries each alternative, and shows the best trade-offs.
fabric core {
  ports = 4;
  data_width = 16;
  architecture = any(
    crossbar,
    crossbar { queues = any(fifo, voq); },
    output_queued { depth = any(8, 32); },
  );
}
