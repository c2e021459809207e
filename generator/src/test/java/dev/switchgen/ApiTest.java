package dev.switchgen;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import dev.switchgen.dsl.Builder;
import dev.switchgen.testing.Shipped;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Holds the signatures that docs/java-api.txt promises, and keeps other types from being public.
 */
@Tag("quick")
class ApiTest {
  private static final Path LIST = Path.of("docs/java-api.txt");

  /** Used where class files do not show it: by the launcher, in a local's type, as a constant. */
  private static final List<String> UNSEEN = List.of("Main", "Candidate", "Version");

  @Test
  void everyStableSignatureIsThere() throws IOException {
    Set<String> present = publicTypes().flatMap(ApiTest::signatures).collect(Collectors.toSet());
    assertThat(listed())
        .as("what programs written against a release rely on")
        .filteredOn(line -> !present.contains(line))
        .isEmpty();
  }

  @Test
  void theBuildersTheirFactoriesAndTheirEnumsAreListedInFull() throws IOException {
    List<Class<?>> builders =
        publicTypes()
            .filter(
                type ->
                    isBuilder(type)
                        || Stream.of(type.getDeclaredMethods()).anyMatch(ApiTest::isFactory))
            .toList();
    Stream<Class<?>> enums =
        builders.stream()
            .flatMap(type -> Stream.of(type.getMethods()))
            .flatMap(method -> Stream.of(method.getParameterTypes()))
            .filter(Class::isEnum);
    Set<String> listed = Set.copyOf(listed());
    Stream<String> constants = enums.flatMap(ApiTest::constants);
    String missing =
        Stream.concat(builders.stream().flatMap(ApiTest::signatures), constants)
            .filter(line -> !listed.contains(line))
            .distinct()
            .sorted()
            .collect(Collectors.joining("\n"));
    assertThat(missing).as("the lines to add to %s", LIST).isEmpty();
  }

  /**
   * Java needs it so for another package and for the service loader, and FreeMarker for a model.
   */
  @Test
  void anyOtherTypeIsPublicOnlyWhereItMustBe() throws IOException {
    Set<String> stable =
        listed().stream().map(line -> line.split(" ")[0]).collect(Collectors.toSet());
    Set<String> services =
        Shipped.files("generator/src/main/resources/META-INF/services").values().stream()
            .flatMap(String::lines)
            .collect(Collectors.toSet());
    Set<Class<?>> models = models();
    assertThat(
            Shipped.CLASSES.stream()
                .filter(
                    type ->
                        type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(
                    type ->
                        !stable.contains(brief(type.getName()))
                            && !services.contains(type.getName()))
                .filter(type -> !models.contains(type.reflect()) && !usedElsewhere(type))
                .map(JavaClass::getSimpleName))
        .as("types that could be private to their package")
        .isSubsetOf(UNSEEN);
  }

  private static List<String> listed() throws IOException {
    return Files.readAllLines(LIST).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .toList();
  }

  private static Stream<Class<?>> publicTypes() {
    return Shipped.CLASSES.stream()
        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
        .<Class<?>>map(JavaClass::reflect);
  }

  private static boolean isBuilder(Class<?> type) {
    return Builder.class.isAssignableFrom(type);
  }

  private static boolean isFactory(Method method) {
    return Modifier.isStatic(method.getModifiers())
        && Modifier.isPublic(method.getModifiers())
        && isBuilder(method.getReturnType());
  }

  private static Stream<String> constants(Class<?> type) {
    return Stream.of(type.getFields())
        .filter(field -> field.isEnumConstant())
        .map(field -> brief(type.getName()) + " " + field.getName());
  }

  /** One line for the type, and one for each of its public members. */
  private static Stream<String> signatures(Class<?> type) {
    Stream<String> methods =
        Stream.of(type.getDeclaredMethods())
            .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
            .map(
                method ->
                    (Modifier.isStatic(method.getModifiers()) ? "static " : "")
                        + method.getName()
                        + parameters(method)
                        + ": "
                        + method.getGenericReturnType().getTypeName());
    Stream<String> constructors =
        Stream.of(type.getConstructors()).map(constructor -> "new" + parameters(constructor));
    Stream<String> parent =
        Stream.ofNullable(type.getGenericSuperclass())
            .filter(up -> up != Object.class)
            .map(up -> "extends " + up.getTypeName());
    return Stream.concat(
        Stream.of(parent, constructors, methods)
            .flatMap(lines -> lines)
            .map(member -> brief(type.getName() + " " + member)),
        constants(type));
  }

  private static String parameters(Executable member) {
    String all =
        Stream.of(member.getGenericParameterTypes())
            .map(Type::getTypeName)
            .collect(Collectors.joining(", ", "(", ")"));
    return member.isVarArgs() ? all.replace("[])", "...)") : all;
  }

  private static String brief(String names) {
    return names.replace("dev.switchgen.", "").replace("java.lang.", "");
  }

  private static boolean usedElsewhere(JavaClass type) {
    return Shipped.CLASSES.stream()
        .filter(part -> part.getName().split("\\$")[0].equals(type.getName()))
        .flatMap(part -> part.getDirectDependenciesToSelf().stream())
        .anyMatch(use -> !use.getOriginClass().getPackageName().equals(type.getPackageName()));
  }

  /** The types that a template says it takes, and those that it can reach from them. */
  private static Set<Class<?>> models() {
    String taken =
        Shipped.templates().values().stream()
            .map(text -> text.lines().findFirst().orElse(""))
            .collect(Collectors.joining(" "));
    Set<Class<?>> models = new HashSet<>();
    publicTypes()
        .filter(
            type ->
                type.isRecord()
                    && Pattern.compile("\\b" + type.getSimpleName() + "\\b").matcher(taken).find())
        .forEach(type -> reach(type, models));
    return models;
  }

  private static void reach(Class<?> type, Set<Class<?>> models) {
    if (models.add(type) && Shipped.CLASSES.contain(type)) {
      Shipped.CLASSES.get(type).getMethods().stream()
          .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC))
          .flatMap(method -> method.getReturnType().getAllInvolvedRawTypes().stream())
          .forEach(returned -> reach(returned.reflect(), models));
    }
  }
}
