// A sorting network on its own, and the two switches that are built on one.
sorter keys {
  lanes = 16;
  key_width = 8;
  payload_width = 16;
  stages_per_register = 2;
}

fabric banyan {
  ports = 8;
  architecture batcher_banyan { queues = voq; scheduler = dpa; }
}

fabric balanced {
  ports = 4;
  framing = cell;
  architecture sorting { depth = 16; }
}
