// What `make bench` measures: every architecture with its defaults, and the crossbar with each
// kind of queue and each pipelined scheduler. `make bench` sets the ports.
fabric bench {
  ports = 8;
  data_width = 16;
  architecture = any(
    crossbar,
    crossbar { queues = fifo; },
    crossbar { queues = voq; },
    crossbar { queues = shared_voq; },
    crossbar { queues = voq; scheduler = pmm; },
    crossbar { queues = voq; scheduler = pipelined; },
    output_queued,
    shared_memory,
    buffered_crossbar,
    sdmg,
    batcher_banyan,
    clos,
    benes,
    scoc,
    sorting,
    swizzle,
    hi_rise,
    multicast_engine,
    vc_router,
    hierarchical,
    tiled,
    folded_clos,
    flattened_butterfly,
    butterfly,
    dragonfly,
    mesh,
    network,
  );
}
