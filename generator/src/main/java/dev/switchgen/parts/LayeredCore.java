package dev.switchgen.parts;

import dev.switchgen.design.ModuleHeader;
import dev.switchgen.design.Section;

/** What the template {@code sg_layered_core} is given; see {@link Layer}. */
public record LayeredCore(String summary, ModuleHeader header, boolean entry, Section body) {}
