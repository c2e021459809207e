package dev.switchgen.spec;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The alternatives of one sort. They load on first use, so that they may refer to the catalog. */
public final class Catalog<C extends Choice> {
  private final String noun;
  private final Supplier<List<C>> source;
  private volatile @Nullable List<C> loaded;

  private Catalog(String noun, Supplier<List<C>> source) {
    this.noun = noun;
    this.source = source;
  }

  /** The classes listed in {@code META-INF/services} under the interface's name. */
  public static <C extends Choice> Catalog<C> listed(String noun, Class<C> type) {
    return new Catalog<>(
        noun,
        () ->
            ServiceLoader.load(type, type.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .toList());
  }

  /** Alternatives that all live in one package. */
  public static <C extends Choice> Catalog<C> of(String noun, Supplier<List<C>> choices) {
    return new Catalog<>(noun, choices);
  }

  /** What one alternative is called, such as "architecture". */
  public String noun() {
    return noun;
  }

  public List<C> all() {
    List<C> choices = loaded;
    if (choices == null) {
      choices = source.get();
      loaded = choices;
    }
    return choices;
  }

  public List<String> keywords() {
    return all().stream().map(Choice::keyword).toList();
  }

  public Optional<C> find(String keyword) {
    return all().stream().filter(choice -> choice.keyword().equalsIgnoreCase(keyword)).findFirst();
  }

  /** The message for a word that is not in the catalog. */
  public String unknown(String word) {
    return "unknown %s %s; %s"
        .formatted(noun, Diagnostic.quote(word), Spelling.hint(word, keywords()));
  }
}
