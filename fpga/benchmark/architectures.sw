// What `make bench` measures: every architecture with its defaults, and the crossbar with each
// kind of queue.
fabric bench {
  ports = any(4, 8, 16, 64);
  data_width = 16;
  architecture = any(
    crossbar,
    crossbar { queues = fifo; },
    crossbar { queues = voq; },
    crossbar { queues = shared_voq; },
    output_queued,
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
    mesh,
    network,
  );
}
