// For docs/sorting.md: switchgen synth fpga/benchmark/sorting.sw --estimate --set ports=N
fabric crossbar { ports = 8; data_width = 16; architecture crossbar { queues = fifo; depth = 32; } }
fabric banyan { ports = 8; data_width = 16; architecture batcher_banyan { depth = 32; } }
