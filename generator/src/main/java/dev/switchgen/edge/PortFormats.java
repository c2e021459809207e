package dev.switchgen.edge;

import dev.switchgen.fabric.FabricOptions;
import dev.switchgen.fabric.PortOptions;
import dev.switchgen.fabric.edge.Adapt;
import dev.switchgen.spec.Settings;
import java.util.List;

/** Reads what the beats at each port look like. */
final class PortFormats {
  private final Settings fabric;
  private final int coreWidth;
  private final boolean keep;

  PortFormats(Settings fabric, List<PortBlocks> ports) {
    this.fabric = fabric;
    coreWidth = fabric.get(FabricOptions.DATA_WIDTH);
    keep =
        fabric.get(FabricOptions.KEEP)
            || ports.stream().anyMatch(port -> port.find(PortOptions.KEEP).orElse(false));
  }

  /** Whether tkeep crosses the fabric, as it does if any port has it. */
  boolean keep() {
    return keep;
  }

  PortFormat read(PortBlocks port) {
    int width = port.find(PortOptions.DATA_WIDTH).orElse(coreWidth);
    boolean own = port.find(PortOptions.KEEP).orElseGet(() -> fabric.get(FabricOptions.KEEP));
    Adapt adapt =
        width == coreWidth ? Adapt.REGROUP : port.find(PortOptions.ADAPT).orElse(Adapt.REGROUP);
    boolean marked = keep || fabric.get(FabricOptions.STRB);
    boolean bytes = width % Byte.SIZE == 0 && coreWidth % Byte.SIZE == 0;
    if (width != coreWidth && adapt == Adapt.REGROUP && marked && !(bytes && keep)) {
      port.error(
          PortOptions.DATA_WIDTH,
          keep
              ? "tkeep marks bytes, so this width and the fabric's must be whole bytes; or set `adapt`, for one sample in each beat"
              : "tstrb at a width of its own needs `keep = true;`");
      width = coreWidth;
    } else if (keep && !own && adapt == Adapt.REGROUP && !bytes) {
      port.error(PortOptions.KEEP, "beside ports with tkeep, one without must have whole bytes");
    }
    boolean packed =
        port.input()
            && (!own
                || adapt != Adapt.REGROUP
                || port.find(PortOptions.PACKED).orElseGet(() -> fabric.get(FabricOptions.PACKED)));
    return new PortFormat(width, own, packed, adapt);
  }
}
