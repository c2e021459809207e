// A central arbiter that sends a packet to its free outputs first, and to the others later.
fabric engine {
  ports = 4;
  multicast = true;
  max_packet = 16;
  when_full = backpressure;  // nothing is lost, so one dead output can stop all traffic
  architecture multicast_engine {
    waiting_queues = 2;
    split = true;
    grants_per_cycle = 2;
  }
}
