// The arbiters of the table in docs/arbiters.md. For each size:
//   switchgen synth fpga/benchmark/arbiters.sw --set requesters=16
arbiter fixed_order     { requesters = 8; policy = fixed; }
arbiter rr_prefix       { requesters = 8; policy round_robin { structure = prefix; } }
arbiter rr_carry_chain  { requesters = 8; policy round_robin { structure = carry_chain; } }
arbiter rr_tree         { requesters = 8; policy round_robin { structure = tree; } }
arbiter wa              { requesters = 8; policy max_weight { structure = wa; } }
arbiter pwa             { requesters = 8; policy max_weight { structure = pwa; } }
arbiter wa_serial       { requesters = 8; policy max_weight { structure = wa; serial = true; } }
arbiter pwa_serial      { requesters = 8; policy max_weight { structure = pwa; serial = true; } }
arbiter comparator_tree { requesters = 8; policy max_weight { structure = comparator_tree; } }
