// Virtual output queues lift head-of-line blocking: a packet never waits behind one for
// another output.
fabric voq {
  ports = 4;
  architecture crossbar {
    queues = voq;
    depth = 64;
    scheduler islip { iterations = 2; }
  }
}
