// Two classes of service in shared memory. The low class gets one turn in four, and a packet
// that finds no room is dropped, so the inputs never stall.
fabric classes {
  ports = 4;
  priorities = 2;
  overflow = drop;
  max_packet = 8;
  architecture crossbar {
    queues = shared_voq;
    depth = 32;
    scheduler imc { policy = limited; limit = 3; }
  }
}
