package dev.switchgen.fabric.network;

import dev.switchgen.design.ModuleHeader;
import dev.switchgen.design.Net;
import dev.switchgen.design.Section;
import java.util.List;
import java.util.Map;

/**
 * What the network's template is given.
 *
 * @param turns the tables of turns that the routers have, by the names of their constants
 */
public record NetworkModel(
    ModuleHeader header,
    int routers,
    int vcs,
    int headBits,
    Map<String, Net> turns,
    List<Section> sections) {}
