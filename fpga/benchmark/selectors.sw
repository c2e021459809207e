// The selectors of the table in docs/arbiters.md. For each size:
//   switchgen synth fpga/benchmark/selectors.sw --set requesters=16
selector shift_pps   { requesters = 8; structure = shift; }
selector double_pps  { requesters = 8; structure = double; }
selector convert_pps { requesters = 8; structure = convert; }
