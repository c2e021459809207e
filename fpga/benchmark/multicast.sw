// What `make bench` measures with multicast traffic: the architectures that copy packets themselves.
fabric streaming {
  ports = 8;
  data_width = 16;
  multicast = true;
  architecture = any(crossbar { queues = fifo; }, output_queued, shared_memory, swizzle, multicast_engine);
}

fabric storing {
  ports = 8;
  data_width = 16;
  multicast = true;
  max_packet = 16;
  trust_length = true;
  architecture = any(
    multicast_engine { split = true; },
    multicast_engine { split = true; waiting_queues = 2; },
  );
}
