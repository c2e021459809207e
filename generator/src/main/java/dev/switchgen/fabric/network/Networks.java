package dev.switchgen.fabric.network;

import java.util.List;
import org.jgrapht.Graph;

/** The networks in the Java DSL. */
public final class Networks {
  private Networks() {}

  public static FoldedClos foldedClos() {
    return new FoldedClos();
  }

  public static FlattenedButterfly flattenedButterfly() {
    return new FlattenedButterfly();
  }

  public static Mesh mesh() {
    return new Mesh();
  }

  public static Dragonfly dragonfly() {
    return new Dragonfly();
  }

  public static Butterfly butterfly() {
    return new Butterfly();
  }

  public static AnyGraph network() {
    return new AnyGraph();
  }

  /** The options of {@code switchgen list folded_clos}. */
  public static final class FoldedClos extends NetworkBuilder<FoldedClos> {
    private FoldedClos() {
      super(new FoldedClosArchitecture());
    }

    public FoldedClos arity(int children) {
      return set(FoldedClosArchitecture.ARITY, children);
    }

    public FoldedClos levels(int count) {
      return set(FoldedClosArchitecture.LEVELS, count);
    }

    public FoldedClos uplinks(int parents) {
      return set(FoldedClosArchitecture.UPLINKS, parents);
    }

    public FoldedClos sidelinks(int count) {
      return set(FoldedClosArchitecture.SIDELINKS, count);
    }

    @Override
    public FoldedClos routing(Routing routing) {
      return super.routing(routing);
    }

    public FoldedClos allocator(Allocator allocator) {
      return set(FoldedClosArchitecture.ALLOCATOR, allocator);
    }

    public FoldedClos samples(int links) {
      return set(FoldedClosArchitecture.SAMPLES, links);
    }
  }

  /** The options of {@code switchgen list flattened_butterfly}. */
  public static final class FlattenedButterfly extends NetworkBuilder<FlattenedButterfly> {
    private FlattenedButterfly() {
      super(new FlattenedButterflyArchitecture());
    }

    public FlattenedButterfly arity(int routers) {
      return set(FlattenedButterflyArchitecture.ARITY, routers);
    }

    public FlattenedButterfly dimensions(int count) {
      return set(FlattenedButterflyArchitecture.DIMENSIONS, count);
    }

    public FlattenedButterfly concentration(int endpoints) {
      return set(FlattenedButterflyArchitecture.CONCENTRATION, endpoints);
    }

    public FlattenedButterfly distanceLatency(int registers) {
      return set(FlattenedButterflyArchitecture.DISTANCE_LATENCY, registers);
    }

    public FlattenedButterfly bypass(boolean on) {
      return set(FlattenedButterflyArchitecture.BYPASS, on);
    }

    @Override
    public FlattenedButterfly routing(Routing routing) {
      return super.routing(routing);
    }
  }

  /** The options of {@code switchgen list mesh}. */
  public static final class Mesh extends NetworkBuilder<Mesh> {
    private Mesh() {
      super(new MeshArchitecture());
    }

    public Mesh shape(int... routers) {
      return set(MeshArchitecture.SHAPE, routers);
    }

    public Mesh concentration(int endpoints) {
      return set(MeshArchitecture.CONCENTRATION, endpoints);
    }

    public Mesh wrap(boolean closed) {
      return set(MeshArchitecture.WRAP, closed);
    }
  }

  /** The options of {@code switchgen list network}. */
  public static final class AnyGraph extends NetworkBuilder<AnyGraph> {
    private AnyGraph() {
      super(new GraphArchitecture());
    }

    /** Each is the two routers that a link joins. */
    public AnyGraph links(int[]... links) {
      return set(GraphArchitecture.LINKS, List.of(links));
    }

    /** A link for each edge of a graph whose vertices are router numbers. */
    public <E> AnyGraph links(Graph<Integer, E> graph) {
      return set(
          GraphArchitecture.LINKS,
          graph.edgeSet().stream()
              .map(edge -> List.of(graph.getEdgeSource(edge), graph.getEdgeTarget(edge)))
              .toList());
    }

    /** Each is the router that a link comes from, and the one that it leads to. */
    public AnyGraph oneWayLinks(int[]... links) {
      return set(GraphArchitecture.ONE_WAY_LINKS, List.of(links));
    }

    public AnyGraph endpoints(int... counts) {
      return set(GraphArchitecture.ENDPOINTS, counts);
    }
  }

  /** The options of {@code switchgen list dragonfly}. */
  public static final class Dragonfly extends NetworkBuilder<Dragonfly> {
    private Dragonfly() {
      super(new DragonflyArchitecture());
    }

    public Dragonfly groupSize(int routers) {
      return set(DragonflyArchitecture.GROUP_SIZE, routers);
    }

    public Dragonfly globalLinks(int links) {
      return set(DragonflyArchitecture.GLOBAL_LINKS, links);
    }

    public Dragonfly concentration(int endpoints) {
      return set(DragonflyArchitecture.CONCENTRATION, endpoints);
    }
  }

  /** The options of {@code switchgen list butterfly}. */
  public static final class Butterfly extends NetworkBuilder<Butterfly> {
    private Butterfly() {
      super(new ButterflyArchitecture());
    }

    public Butterfly arity(int ports) {
      return set(ButterflyArchitecture.ARITY, ports);
    }

    public Butterfly stages(int count) {
      return set(ButterflyArchitecture.STAGES, count);
    }
  }
}
