// Circuits through a Clos network with a spare switch in each stage. Try
//   switchgen route examples/fault_tolerant.sw --permutation 3,0,5,1,x,2 --failed middle1
fabric spared {
  ports = 6;
  architecture clos { edge_radix = 2; dispatch = rearrange; spare_switches = 1; }
}
