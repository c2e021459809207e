// The arbiters and selectors of the table in docs/arbiters.md. `make bench` takes them line by line, and sets their size.
arbiter fixed                   { requesters = 8; policy = fixed; }
arbiter round_robin_prefix      { requesters = 8; policy round_robin { structure = prefix; } }
arbiter round_robin_carry_chain { requesters = 8; policy round_robin { structure = carry_chain; } }
arbiter round_robin_tree        { requesters = 8; policy round_robin { structure = tree; } }
arbiter random                  { requesters = 8; policy = random; }
arbiter lrg                     { requesters = 8; policy = lrg; }
arbiter wa                      { requesters = 8; policy max_weight { structure = wa; } }
arbiter pwa                     { requesters = 8; policy max_weight { structure = pwa; } }
arbiter wa_serial               { requesters = 8; policy max_weight { structure = wa; serial = true; } }
arbiter pwa_serial              { requesters = 8; policy max_weight { structure = pwa; serial = true; } }
arbiter comparator_tree         { requesters = 8; policy max_weight { structure = comparator_tree; } }
selector shift_selector         { requesters = 8; structure = shift; }
selector double_selector        { requesters = 8; structure = double; }
selector convert_selector       { requesters = 8; structure = convert; }
