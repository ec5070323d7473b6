package io.github.diskclique;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the compiler cannot hold: the order of the library's packages, and a few of its manners. */
class ArchitectureTest {
  private static final String API = "io.github.diskclique";
  private static final String INTERNAL = API + ".internal..";
  private static final String CACHE = API + ".internal.cache";

  /** What each package may import, from the bottom up. The public package is called "api". */
  private static final List<Map.Entry<String, String>> ALLOWED =
      List.of(
          entry("work", ""),
          entry("geometry", "work"),
          entry("matching", "work geometry"),
          entry("sweep", "work geometry matching"),
          entry("search", "work geometry matching"),
          entry("store", "work geometry"),
          entry("cache", "work geometry search store"),
          entry("points", "work geometry store"),
          entry("build", "work geometry matching sweep search store points"),
          entry("query", "work geometry matching search store cache points"),
          entry("channels", "work geometry search store points query"),
          entry("view", "work geometry search store points query"),
          entry("parts", "work geometry search store points build query"),
          entry("api", "work geometry search store cache points build query channels parts view"));

  /** Any package may use these. */
  private static final List<Class<?>> VALUES =
      List.of(
          Space.class,
          Member.class,
          Clique.class,
          Layout.class,
          PairConsumer.class,
          InvalidIndexException.class,
          InvalidInputException.class,
          LimitExceededException.class,
          SearchStoppedException.class,
          UnknownIdException.class);

  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(API);

  @Test
  void everyImportIsAnAllowedEdge() {
    Stream<Dependency> forbidden =
        MAIN.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> use.getTargetClass().getPackageName().startsWith(API))
            .filter(use -> !isValue(use.getTargetClass()))
            .filter(use -> !mayImport(nameOf(use.getOriginClass()), nameOf(use.getTargetClass())));

    assertThat(forbidden.map(Dependency::getDescription)).isEmpty();
  }

  @Test
  void theAllowedEdgesHaveNoCycle() {
    List<String> below = new ArrayList<>(List.of(""));
    for (Map.Entry<String, String> importer : ALLOWED) {
      assertThat(below).as("below %s", importer.getKey()).contains(importer.getValue().split(" "));
      below.add(importer.getKey());
    }
  }

  @Test
  void valueTypesImportNothingInternal() {
    noClasses()
        .that(describe("are value types", ArchitectureTest::isValue))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(INTERNAL)
        .check(MAIN);
  }

  @Test
  void theLibrarySetsNoShutdownHook() {
    noClasses()
        .should()
        .callMethod(Runtime.class, "addShutdownHook", Thread.class)
        .orShould()
        .callMethod(File.class, "deleteOnExit")
        .check(MAIN);
  }

  @Test
  void onlyTheCacheImportsChronicle() {
    noClasses()
        .that()
        .resideOutsideOfPackage(CACHE)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("net.openhft..")
        .check(MAIN);
  }

  @Test
  void publicSignaturesNameNoInternalType() {
    Stream<String> signatures =
        MAIN.stream()
            .filter(type -> type.getPackageName().equals(API))
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> signatures(type.reflect()));

    assertThat(signatures).isNotEmpty().noneMatch(text -> text.contains(API + ".internal"));
  }

  private static Stream<String> signatures(Class<?> type) {
    return Stream.of(
            Stream.of(String.valueOf(type.getGenericSuperclass())),
            Arrays.stream(type.getGenericInterfaces()).map(Object::toString),
            Arrays.stream(type.getFields()).map(Field::toGenericString),
            Arrays.stream(type.getConstructors()).map(Executable::toGenericString),
            Arrays.stream(type.getMethods()).map(Executable::toGenericString))
        .flatMap(Function.identity());
  }

  private static boolean isValue(JavaClass type) {
    return VALUES.stream().anyMatch(type.getBaseComponentType()::isEquivalentTo)
        || type.getBaseComponentType()
            .getEnclosingClass()
            .filter(ArchitectureTest::isValue)
            .isPresent();
  }

  private static boolean mayImport(String importer, String imported) {
    return importer.equals(imported)
        || ALLOWED.stream()
            .filter(edges -> edges.getKey().equals(importer))
            .anyMatch(edges -> List.of(edges.getValue().split(" ")).contains(imported));
  }

  private static String nameOf(JavaClass type) {
    String name = type.getPackageName();
    return name.equals(API) ? "api" : name.substring(API.length() + 1).replace("internal.", "");
  }
}
