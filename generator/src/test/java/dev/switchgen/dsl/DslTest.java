package dev.switchgen.dsl;

import static dev.switchgen.fabric.crossbar.Crossbar.crossbar;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import dev.switchgen.Switchgen;
import dev.switchgen.fabric.Fabric;
import dev.switchgen.fabric.Framing;
import dev.switchgen.fabric.crossbar.Queues;
import dev.switchgen.spec.DescriptionException;
import dev.switchgen.spec.Spec;
import dev.switchgen.testing.Cli;
import dev.switchgen.testing.Shipped;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("quick")
class DslTest {
  @Test
  void javaAndTextGiveTheSameSpec() {
    Spec java =
        Fabric.named("core")
            .ports(8)
            .dataWidth(64)
            .framing(Framing.CELL)
            .architecture(crossbar().depth(32).queues(Queues.FIFO))
            .build();
    assertThat(
            Switchgen.parse(
                """
                fabric core {
                  ports = 8; data_width = 64; framing = cell;
                  architecture crossbar { queues = fifo; depth = 32; }
                }
                """))
        .containsExactly(java);
  }

  @Test
  void builtSpecDoesNotChangeWithItsBuilder() {
    Fabric builder = Fabric.named("a").ports(2);
    Spec first = builder.build();
    builder.ports(3);
    assertThat(first).isEqualTo(Fabric.named("a").ports(2).build()).isNotEqualTo(builder.build());
  }

  @Test
  void buildReportsEveryMistakeByItsPath() {
    Fabric bad = Fabric.named("a").ports(4).dataWidth(0).architecture(crossbar().depth(8));
    assertThatThrownBy(bad::build)
        .isInstanceOf(DescriptionException.class)
        .hasMessageContaining("a.data_width: error: data_width takes 1 to 4096, not `0`")
        .hasMessageContaining("a.architecture.depth: error: depth has no effect here");
  }

  @Test
  void everyKeywordHasABuilderWithAMethodForEachOption() throws ReflectiveOperationException {
    Map<String, Set<String>> methodsByKeyword = new HashMap<>();
    for (JavaClass type : Shipped.CLASSES) {
      if (type.getModifiers().contains(JavaModifier.PUBLIC)) {
        for (Method factory : type.reflect().getDeclaredMethods()) {
          noteBuilder(factory, methodsByKeyword);
        }
      }
    }
    List<String> missing = new ArrayList<>();
    for (var entries : Cli.run("list", "--json").json().findValues("entries")) {
      for (var entry : entries) {
        String keyword = entry.get("keyword").asText();
        Set<String> methods = methodsByKeyword.get(keyword);
        if (methods == null) {
          missing.add(keyword);
          continue;
        }
        entry.get("options").findValuesAsText("name").stream()
            .filter(name -> !name.contains(".") && !methods.contains(name.replace("_", "")))
            .forEach(name -> missing.add(keyword + "." + name));
      }
    }
    assertThat(missing).isEmpty();
  }

  private static void noteBuilder(Method factory, Map<String, Set<String>> methodsByKeyword)
      throws ReflectiveOperationException {
    int open = Modifier.PUBLIC | Modifier.STATIC;
    boolean named = factory.getName().equals("named") && factory.getParameterCount() == 1;
    if ((factory.getModifiers() & open) != open
        || !Builder.class.isAssignableFrom(factory.getReturnType())
        || (factory.getParameterCount() > 0 && !named)) {
      return;
    }
    Builder<?> builder = (Builder<?>) (named ? factory.invoke(null, "a") : factory.invoke(null));
    String keyword = builder instanceof DesignBuilder<?> d ? d.kind() : builder.block().word();
    Set<String> methods =
        Arrays.stream(builder.getClass().getMethods())
            .map(method -> method.getName().toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    methodsByKeyword.merge(
        keyword,
        methods,
        (earlier, more) -> {
          earlier.addAll(more);
          return earlier;
        });
  }
}
