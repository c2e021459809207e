// The costlier arbiters of the table in docs/arbiters.md. For each size:
//   switchgen synth fpga/benchmark/large_arbiters.sw --set requesters=16
arbiter random_draw { requesters = 8; policy = random; }
arbiter lrg         { requesters = 8; policy = lrg; }
