package io.github.diskclique;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Imports run downward, and the library stands on its three dependencies. */
class ArchitectureTest {
  private static final String API = "io.github.diskclique";
  private static final String INTERNAL = API + ".internal..";
  private static final String CACHE = API + ".internal.cache";

  /** From the bottom up. The empty name is the public package. */
  private static final List<Set<String>> LAYERS =
      List.of(
          Set.of(".internal.work"),
          Set.of(".internal.geometry"),
          Set.of(".internal.matching"),
          Set.of(".internal.sweep", ".internal.search"),
          Set.of(".internal.store"),
          Set.of(".internal.cache"),
          Set.of(".internal.build", ".internal.query", ".internal.solve"),
          Set.of(""),
          Set.of(".formats"),
          Set.of(".web"),
          Set.of(".cli"));

  /** Any layer may use these. */
  private static final List<Class<?>> VALUES =
      List.of(
          Space.class,
          Member.class,
          Clique.class,
          Layout.class,
          InvalidIndexException.class,
          LimitExceededException.class,
          SearchStoppedException.class);

  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(API);

  @Test
  void importsRunDownward() {
    Stream<Dependency> upward =
        MAIN.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> use.getTargetClass().getPackageName().startsWith(API))
            .filter(use -> !isValue(use.getTargetClass()))
            .filter(use -> layer(use.getTargetClass()) > layer(use.getOriginClass()));

    assertThat(upward.map(Dependency::getDescription)).isEmpty();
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
  void theLibraryUsesOnlyItsOwnDependencies() {
    classes()
        .that()
        .resideInAnyPackage(API, INTERNAL)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            API,
            INTERNAL,
            "java..",
            "org.locationtech.jts..",
            "it.unimi.dsi.fastutil..",
            "net.sf.geographiclib..",
            "org.jspecify..",
            "net.openhft..")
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

  private static int layer(JavaClass type) {
    String name =
        type.getPackageName().substring(API.length()).replaceFirst("(?<=^.formats)\\..*", "");
    return IntStream.range(0, LAYERS.size())
        .filter(layer -> LAYERS.get(layer).contains(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError(type.getPackageName() + " is in no layer"));
  }
}
