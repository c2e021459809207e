// Routers with virtual channels, kept small. docs/high-radix.md explains them.

// An MBTR array: 2 x 2 tiles of two ports, with shared buffers and SECDED.
fabric tiles {
  ports = 8;
  architecture tiled {
    rows = 2;
    columns = 2;
    ports_per_tile = 2;
    depth = 8;
    private_depth = 4;
    ecc = true;
  }
}

// Four subswitches of 2 x 2.
fabric subswitches {
  ports = 4;
  architecture hierarchical { subswitch = 2; vcs = 2; }
}

// The input-queued baseline. A packet takes any channel, so it may overtake.
fabric speculative {
  ports = 4;
  ordered = false;
  architecture vc_router { allocation = ova; prioritized = true; }
}

// One buffer at each crosspoint for all channels, with ACK and NACK.
fabric crosspoints {
  ports = 4;
  ordered = false;
  architecture buffered_crossbar { vcs = 4; crosspoint_depth = 8; crosspoint_buffers = shared; }
}
