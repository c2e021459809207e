// Four gigabit Ethernet MACs, a DMA engine and a control processor.
//
// Each MAC has its own receive and transmit clocks. It cannot be told to wait, so its input
// drops what has no room, and it must not run dry in mid-frame, so its output stores frames whole.
// That output drops when it is full, so a MAC whose link is down stops nobody else.
// tdest 0 to 3 are the MACs, 8 to 15 the DMA engine's channels, and the rest goes to the processor.
fabric ethernet {
  ports = 6;
  data_width = 32;
  keep = true;
  dest_width = 4;
  user_width = 1;
  bad_bit = 0;        // a frame with a wrong checksum
  input_id = true;
  hairpin = false;
  route_table = true;
  status = true;

  port 0..3 {
    name = "eth{}"; data_width = 8; input_clock = "rx{}"; output_clock = "tx{}";
    packet_fifo = 2048; overflow = drop; when_full = drop;
  }
  port 4 { name = dma; data_width = 64; clock = pcie; routes = [8..15]; sink_timeout = 65536; }
  port 5 { name = cpu; routes = default; slice = true; source_timeout = 4096; sink_timeout = 65536; }
}
