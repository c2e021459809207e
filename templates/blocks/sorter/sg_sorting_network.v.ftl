<#-- Takes an ElementList. -->
<#import "network.ftl" as network>
// sg_sorting_network: sorts ${inputs} words by their keys, the smallest to lane 0, in ${latency} cycles.
//
// Batcher, "Sorting networks and their applications", 1968. It takes a set of words in
// every cycle. Equal keys come out in no particular order.
`default_nettype none

<@network.module "sg_sorting_network" inputs stages outputs padded/>

`default_nettype wire
