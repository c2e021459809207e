package dev.switchgen.bench.scene;

import dev.switchgen.spec.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Traffic with nothing random in it, which can keep step with an arbiter for ever: steady flows,
 * periodic sinks, and perhaps one packet that differs. {@code sg_tb_scenes} plays it.
 *
 * @param steady what each busy input sends again and again
 * @param lone takes the place of its input's first packet from cycle {@code at} on
 * @param sinks those that are not always ready
 * @param quota packets for each input over which their shares must be equal; 0 for no such check
 */
public record Scene(
    List<Source> steady, Optional<Source> lone, int at, List<Sink> sinks, int quota) {

  /**
   * One input's packet.
   *
   * @param start cycles before the first
   * @param gap cycles between two
   */
  public record Source(
      int input, List<Integer> outputs, int priority, int length, int start, int gap) {
    Source timed(int beats, int first, int between) {
      return new Source(input, outputs, priority, beats, first, between);
    }

    Stream<Source> simpler() {
      return Stream.of(
              timed(length, 0, 0),
              timed(length, start, 0),
              timed((length + 1) / 2, start, gap),
              new Source(input, outputs.subList(0, 1), priority, length, start, gap))
          .distinct()
          .filter(other -> !other.equals(this));
    }

    private String packets() {
      return Spelling.count(length, "beat")
          + (priority == 0 ? "" : " in class " + priority)
          + " to output "
          + outputs.stream().map(String::valueOf).collect(Collectors.joining(" and "));
    }
  }

  /** An output that is ready in the first {@code ready} cycles of each period; dead if in none. */
  public record Sink(int output, int period, int ready) {
    boolean dead() {
      return ready == 0;
    }
  }

  /** These inputs all send packets of one length to one output. */
  public static Scene incast(IntStream inputs, int output, int length, int at, int quota) {
    List<Source> all =
        inputs.mapToObj(i -> new Source(i, List.of(output), 0, length, 0, 0)).toList();
    return new Scene(all, Optional.empty(), at, List.of(), quota);
  }

  Stream<Source> sources() {
    return Stream.concat(steady.stream(), lone.stream());
  }

  /** The scenes that are one step simpler, the largest steps first. */
  Stream<Scene> simpler() {
    List<Scene> all = new ArrayList<>();
    for (Source source : steady.size() > 1 ? steady : List.<Source>of()) {
      all.add(new Scene(replaced(steady, source, List.of()), lone, at, sinks, quota));
    }
    for (Sink sink : sinks) {
      all.add(new Scene(steady, lone, at, replaced(sinks, sink, List.of()), quota));
      if (sink.period() / 2 > sink.ready()) {
        Sink faster = new Sink(sink.output(), sink.period() / 2, sink.ready());
        all.add(new Scene(steady, lone, at, replaced(sinks, sink, List.of(faster)), quota));
      }
    }
    if (lone.isPresent()) {
      all.add(new Scene(steady, Optional.empty(), at, sinks, quota));
    }
    lone.stream()
        .flatMap(Source::simpler)
        .forEach(other -> all.add(new Scene(steady, Optional.of(other), at, sinks, quota)));
    for (Source source : steady) {
      source
          .simpler()
          .map(other -> replaced(steady, source, List.of(other)))
          .forEach(flows -> all.add(new Scene(flows, lone, at, sinks, quota)));
    }
    return all.stream();
  }

  /** In words, a line for each flow and sink. */
  public List<String> describe() {
    List<String> lines = new ArrayList<>();
    for (Source source : steady) {
      lines.add(
          "input %d keeps sending %s, from cycle %d%s"
              .formatted(
                  source.input(),
                  source.packets(),
                  source.start(),
                  source.gap() == 0
                      ? ""
                      : ", " + Spelling.count(source.gap(), "cycle") + " apart"));
    }
    lone.ifPresent(
        one ->
            lines.add(
                "after cycle %d, input %d sends %s, once"
                    .formatted(at, one.input(), one.packets())));
    for (Sink sink : sinks) {
      lines.add(
          sink.dead()
              ? "output %d is never ready".formatted(sink.output())
              : "output %d is ready in %d of every %d cycles"
                  .formatted(sink.output(), sink.ready(), sink.period()));
    }
    return lines;
  }

  private static <T> List<T> replaced(List<T> all, T old, List<T> others) {
    return all.stream().flatMap(t -> t.equals(old) ? others.stream() : Stream.of(t)).toList();
  }
}
