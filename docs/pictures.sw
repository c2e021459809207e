// The designs whose diagrams the manual shows. `make tracked` copies each to docs/pictures/.
fabric crossbar { ports = 4; }
fabric voq { ports = 4; architecture crossbar { queues = voq; } }
fabric buffered_crossbar { ports = 4; architecture = buffered_crossbar; }
fabric shared_memory { ports = 4; architecture = shared_memory; }
fabric sdmg { ports = 4; architecture sdmg { group_size = 2; } }
fabric batcher_banyan { ports = 4; architecture = batcher_banyan; }
fabric sorting { ports = 4; architecture = sorting; }
fabric swizzle { ports = 4; architecture = swizzle; }
fabric hi_rise { ports = 8; architecture hi_rise { layers = 2; channels = 2; } }
fabric multicast_engine { ports = 4; multicast = true; when_full = backpressure; architecture = multicast_engine; }
fabric tiled { ports = 12; architecture tiled { rows = 3; columns = 4; } }
fabric hierarchical { ports = 4; architecture hierarchical { subswitch = 2; } }
fabric clos { ports = 9; architecture clos { edge_radix = 3; } }
fabric mesh { ports = 12; architecture mesh { shape = [4, 3]; } }
fabric folded_clos { ports = 16; architecture = folded_clos; }
fabric dragonfly { ports = 24; architecture = dragonfly; }
fabric board {
  ports = 3;  data_width = 32;  keep = true;  user_width = 1;  bad_bit = 0;
  port 0 { name = eth; data_width = 8; input_clock = rx; output_clock = tx; packet_fifo = 2048; }
  port 1 { name = dma; data_width = 64; clock = pcie; }
  port 2 { name = cpu; }
}
