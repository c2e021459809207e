// A central arbiter that sends a packet to its free outputs first, and to the others later.
fabric engine {
  ports = 4;
  multicast = true;
  max_packet = 16;
  architecture multicast_engine {
    waiting_queues = 2;
    split = true;
    grants_per_cycle = 2;
  }
}
