package dev.switchgen.fabric.tiled;

import dev.switchgen.core.Core;
import dev.switchgen.core.CoreRequest;
import dev.switchgen.design.Bits;
import dev.switchgen.design.Cell;
import dev.switchgen.design.Datasheet;
import dev.switchgen.design.Pin;
import dev.switchgen.design.Slot;
import dev.switchgen.design.graph.Wiring;
import dev.switchgen.fabric.Architecture;
import dev.switchgen.parts.Channels;
import dev.switchgen.spec.Option;
import dev.switchgen.spec.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The {@code tiled} architecture. */
public final class TiledArchitecture implements Architecture {
  private static final Slot CODE = Slot.declared("sg_code");

  private static final int MOST_SIDE = 256;

  static final Option<Integer> ROWS =
      Option.integer("rows", 1, MOST_SIDE, "rows of tiles").derived("what the ports need");
  static final Option<Integer> COLUMNS =
      Option.integer("columns", 1, MOST_SIDE, "columns of tiles")
          .derived("what the ports need, for a square if rows is not set");
  static final Option<Integer> PORTS_PER_TILE =
      Option.integer("ports_per_tile", 1, MOST_SIDE, "inputs, and outputs, of each tile")
          .derived("1, or what the ports need if rows and columns are set");
  static final Option<Boolean> LINK_REGISTERS =
      Option.flag("link_registers", false, "a link has a register in each tile that it passes")
          .onlyWith("3 or more rows or columns");
  static final Option<Boolean> ECC =
      Option.flag(
          "ecc", false, "SECDED on every buffer, with the pins ecc_corrected and ecc_failed");

  /** What the array's template is given. */
  public record Model(boolean ecc, boolean hashed, boolean adaptive) {}

  @Override
  public String keyword() {
    return "tiled";
  }

  @Override
  public String summary() {
    return "an array of equal tiles with registered links, as in the YARC and MBTR routers";
  }

  @Override
  public List<Option<?>> options() {
    return Channels.optionsAfter(
        List.of(
            ROWS,
            COLUMNS,
            PORTS_PER_TILE,
            LINK_REGISTERS,
            ECC,
            Uplinks.ROWS,
            Uplinks.CHOICE,
            Uplinks.ADDRESS_BITS,
            Uplinks.ADDRESS_OFFSET));
  }

  @Override
  public Core elaborate(CoreRequest request, Settings settings) {
    Shape shape = Shape.read(Math.max(request.inputs(), request.outputs()), settings);
    int rows = shape.rows();
    int columns = shape.columns();
    int each = shape.portsPerTile();
    Wiring wiring = grid(shape, Math.max(request.inputs(), request.outputs()));
    int ports = rows * columns * each;
    // Dai et al., 2019, lemma 2: 1/(1 + C/R) >= 1/C.
    boolean keepsUp = rows * columns >= rows + columns;
    Datasheet sheet =
        Datasheet.of(
                "An array of %d × %d tiles, each with a subswitch of %d × %d."
                    .formatted(rows, columns, columns * each, rows * each),
                wiring)
            .fact("tiles", "Tiles", rows * columns)
            .fact("row_buses", "Row buses", ports)
            .fact("column_channels", "Column channels", ports * rows)
            .fact("wire_area", "Wire area (row buses × column channels)", ports * ports * rows)
            .fact("subswitches_keep_up", "The subswitches keep up with uniform traffic", keepsUp);
    if (!keepsUp) {
      String warning = "with a single row or column, the subswitches may limit uniform traffic";
      sheet = sheet.promise("Warning: " + warning + ".");
      if (ports > 2) {
        settings.warning(rows == 1 ? ROWS : COLUMNS, "%s; use 2 or more of each", warning);
      }
    }
    return build(request, settings, shape, sheet);
  }

  /** Each line stands for the buses of a row, or the channels of a column. */
  private static Wiring grid(Shape shape, int ports) {
    Wiring wiring = Wiring.map();
    List<Wiring.Node> tiles = new ArrayList<>();
    for (int n = 0; n < shape.rows() * shape.columns(); n++) {
      int column = n % shape.columns();
      int first = n * shape.portsPerTile();
      int last = Math.min(ports, first + shape.portsPerTile()) - 1;
      String own =
          first > last ? "" : first == last ? "\nport " + first : "\nports " + first + ".." + last;
      tiles.add(
          wiring.add(
              "tile" + n,
              "tile " + n / shape.columns() + ", " + column + own,
              Wiring.Role.SWITCH,
              column));
      if (column > 0) {
        wiring.connect(tiles.get(n - 1), tiles.get(n));
      }
      if (n >= shape.columns()) {
        wiring.connect(tiles.get(n - shape.columns()), tiles.get(n));
      }
    }
    wiring.hold(tiles, "gen_tile[#]");
    return wiring;
  }

  private static Core build(CoreRequest request, Settings settings, Shape shape, Datasheet plain) {
    int rows = shape.rows();
    int tiles = rows * shape.columns();
    int ports = tiles * shape.portsPerTile();
    int passed = Math.max(rows, shape.columns()) - 2;
    boolean stepped = passed > 0 && settings.get(LINK_REGISTERS);
    boolean ecc = settings.get(ECC);
    Optional<Uplinks> uplinks = Uplinks.read(request, settings, rows, ports / rows);
    boolean hashed = uplinks.filter(up -> up.choice() == UplinkChoice.HASH).isPresent();
    Cell cell =
        Cell.of("sg_tiled", new Model(ecc, hashed, uplinks.isPresent() && !hashed))
            .with("ROWS", rows)
            .with("COLUMNS", shape.columns())
            .with("PORTS", shape.portsPerTile())
            .with("STEPPED", stepped);
    Datasheet sheet =
        stepped
            ? plain.promise("A beat takes a cycle more for each tile that it only passes.")
            : plain;
    if (uplinks.isPresent()) {
      cell = uplinks.get().configure(cell);
      sheet = sheet.promise(uplinks.get().promise());
    }
    if (ecc) {
      cell = withSecded(cell);
      sheet =
          sheet.promise(
              "Every buffer corrects one flipped bit in a word, and reports two on `ecc_failed`. The"
                  + " check bits are not in the memory count.");
    }
    Channels channels = Channels.read(request, settings, stepped ? passed : 0);
    Channels.Array array =
        new Channels.Array(ports, ports, rows, shape.columns(), 1)
            .limited(PORTS_PER_TILE, settings);
    Core core = channels.core(cell, array, request, sheet);
    if (ecc) {
      core =
          core.pin(
                  new Pin(
                      "ecc_corrected", false, tiles, "pulses: the tile corrected a flipped bit"))
              .pin(
                  new Pin("ecc_failed", false, tiles, "the tile met two flipped bits in one word"));
    }
    return uplinks.isPresent() ? uplinks.get().declare(core) : core;
  }

  private static Cell withSecded(Cell array) {
    return array
        .bind(CODE, Cell.of("sg_secded"))
        .using(Cell.of("sg_channel_buffer").with("ECC", true));
  }

  private record Shape(int rows, int columns, int portsPerTile) {
    /** Fills in what is not set. Only the last row may have spare ports. */
    static Shape read(int ports, Settings settings) {
      int setRows = settings.isSet(ROWS) ? settings.get(ROWS) : 0;
      int setTiles = settings.isSet(COLUMNS) ? setRows * settings.get(COLUMNS) : 0;
      int each = settings.getOr(PORTS_PER_TILE, setTiles > 0 ? Bits.ceilDiv(ports, setTiles) : 1);
      if (each > ports) {
        throw settings.stop(
            PORTS_PER_TILE, "ports_per_tile is %d, but there are only %d ports", each, ports);
      }
      int tiles = Bits.ceilDiv(ports, each);
      int columns =
          settings.getOr(
              COLUMNS,
              setRows > 0 ? Bits.ceilDiv(tiles, setRows) : (int) Math.ceil(Math.sqrt(tiles)));
      if (columns > tiles) {
        throw settings.stop(
            COLUMNS, "columns is %d, but the ports fill only %d tiles", columns, tiles);
      }
      int needed = Bits.ceilDiv(tiles, columns);
      int rows = settings.getOr(ROWS, needed);
      if (rows != needed) {
        throw settings.stop(
            ROWS,
            "rows is %d, but %d ports need rows = %d with columns = %d and ports_per_tile = %d",
            rows,
            ports,
            needed,
            columns,
            each);
      }
      return new Shape(rows, columns, each);
    }
  }
}
