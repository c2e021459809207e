<#-- Takes an ElementList. -->
<#import "/templates/blocks/sorter/network.ftl" as network>
// sg_batcher_banyan: takes each of ${inputs} words to the output that its key names, in ${latency} cycles.
//
// A key is {idle, destination}, and no two words may have one destination. The sorter
// packs the words to the top in order of destination, and such a set never meets itself in
// the banyan behind it. Nothing outside steers either.
`default_nettype none

<@network.module "sg_batcher_banyan" inputs stages outputs padded/>

`default_nettype wire
