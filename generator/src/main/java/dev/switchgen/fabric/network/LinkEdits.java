package dev.switchgen.fabric.network;

import dev.switchgen.spec.Settings;
import dev.switchgen.spec.Site;
import java.util.List;

/** What a description says of single links: their failures and their latencies. */
final class LinkEdits {
  private LinkEdits() {}

  /**
   * Takes what is listed as failed out of use, and tells whether there is any.
   *
   * @param kept whether the hardware still has it
   */
  static boolean fail(Topology topology, boolean kept, Settings settings) {
    List<List<Integer>> links = settings.find(NetworkOptions.FAILED_LINKS).orElse(List.of());
    List<Integer> routers = settings.find(NetworkOptions.FAILED_ROUTERS).orElse(List.of());
    for (int i = 0; i < links.size(); i++) {
      List<Integer> ends = links.get(i);
      List<Topology.Link> failed =
          ends.size() == 2 ? topology.between(ends.get(0), ends.get(1)) : List.of();
      if (failed.isEmpty()) {
        settings
            .site(NetworkOptions.FAILED_LINKS)
            .at(i)
            .error("there is no link " + ends + "; name the two routers that it joins");
      }
      topology.fail(failed, kept);
    }
    for (int i = 0; i < routers.size(); i++) {
      if (routers.get(i) >= topology.routers().size()) {
        settings
            .site(NetworkOptions.FAILED_ROUTERS)
            .at(i)
            .error("the routers are 0 to " + (topology.routers().size() - 1));
      } else {
        topology.fail(List.copyOf(topology.graph().edgesOf(routers.get(i))), kept);
      }
    }
    return !links.isEmpty() || !routers.isEmpty();
  }

  static void lengthen(Topology topology, Settings settings) {
    List<List<Integer>> listed = settings.find(NetworkOptions.LINK_LATENCIES).orElse(List.of());
    for (int i = 0; i < listed.size(); i++) {
      List<Integer> item = listed.get(i);
      Site site = settings.site(NetworkOptions.LINK_LATENCIES).at(i);
      if (item.size() != 3 || item.get(2) < 1 || item.get(2) > NetworkOptions.MOST_LATENCY) {
        site.error(
            "write the two routers and 1 to %d registers, as in [0, 1, 3]"
                .formatted(NetworkOptions.MOST_LATENCY));
      } else if (topology.between(item.get(0), item.get(1)).isEmpty()) {
        site.error("no link joins the routers %d and %d".formatted(item.get(0), item.get(1)));
      } else {
        topology
            .between(item.get(0), item.get(1))
            .forEach(link -> topology.setLatency(link, item.get(2)));
      }
    }
  }
}
