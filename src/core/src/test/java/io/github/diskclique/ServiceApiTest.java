package io.github.diskclique;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.github.diskclique.internal.store.IdTable;
import io.github.diskclique.testing.Sample;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.PrecisionModel;

/**
 * What a service leans on: look-ups, errors that it can tell apart, and values that it can send.
 */
class ServiceApiTest {
  private static final Space LAMBERT = Space.projected("EPSG:31370", 1);

  private final Logger log = Logger.getLogger("io.github.diskclique");
  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  @BeforeEach
  void listen() {
    log.setFilter(entry -> !warnings.add(entry.getMessage()));
  }

  @AfterEach
  void stopListening() {
    log.setFilter(null);
  }

  @Test
  void anIdIsFoundInTheFileWithNoDirectoryOnTheHeap() throws IOException {
    CliqueIndexBuilder builder = CliqueIndex.builder(Space.PLANAR).distance(0.5);
    IntStream.range(0, 3000).forEach(i -> builder.add("p" + i, i % 1000, 0));
    CliqueIndex index = builder.add("twin", 0, 0).add("twin", 0, 0).add("twin", 7, 0).build();

    assertThat(index.engine().ids()).isInstanceOf(IdTable.class);
    for (int i = 0; i < 3000; i++) {
      assertThat(index.member("p" + i).map(Member::x)).hasValue((double) (i % 1000));
      assertThat(index.member("q" + i)).isEmpty();
    }
    assertThatThrownBy(() -> index.member("twin")).hasMessageContaining("3 points share");
  }

  @Test
  void aBudgetWithNoRoomForTheIdTableStillFindsIds() throws IOException {
    long whole = towers().build().statistics().fileBytes();
    CliqueIndex index = towers().sizeBudget(whole - 1).build();

    assertThat(index.engine().ids()).isNotInstanceOf(IdTable.class);
    assertThat(index.member("b").map(Member::y)).hasValue(4.0);
  }

  @Test
  void anUnknownIdIsToldFromABadArgument() throws IOException {
    CliqueIndex index = towers().build();
    Region all = Region.everywhere();
    for (Executable asking :
        List.<Executable>of(
            () -> index.maximumCliqueContaining("z", all),
            () -> index.cliquesStartingWith("z", all),
            () -> index.edit().remove("z"))) {
      assertThat(assertThrows(UnknownIdException.class, asking).id()).isEqualTo("z");
    }
    assertThatThrownBy(() -> index.edit().add("far", Double.NaN, 0))
        .isInstanceOf(IllegalArgumentException.class)
        .isNotInstanceOf(UnknownIdException.class)
        .hasMessageContaining("far");
    assertThatThrownBy(() -> towers().add(Disk.at("light", 0, 0).withWeight(0)))
        .hasMessageContaining("light");
  }

  /** Calls every public method with each of its arguments null in turn. */
  @Test
  void aNullSaysWhichArgumentItWas() throws Exception {
    CliqueIndex index = towers().build();
    Map<Class<?>, Object> samples =
        Map.ofEntries(
            Map.entry(String.class, "a"),
            Map.entry(double.class, 1.0),
            Map.entry(long.class, 1L),
            Map.entry(int.class, 1),
            Map.entry(Region.class, Region.everywhere()),
            Map.entry(Path.class, folder.resolve("index")),
            Map.entry(Point.class, new GeometryFactory().createPoint(new Coordinate(1, 1))),
            Map.entry(ChannelOptions.class, ChannelOptions.fewest()),
            Map.entry(PairConsumer.class, (PairConsumer) (a, b, distance) -> {}),
            Map.entry(ObjLongConsumer.class, (ObjLongConsumer<Member>) (point, weight) -> {}));
    CliqueSolverBuilder solver = CliqueSolver.builder(LAMBERT).distance(1);
    List<String> unnamed = new ArrayList<>();
    for (Object target :
        List.of(
            index,
            index.edit(),
            towers(),
            solver,
            solver.build(),
            Disk.at("a", 0, 0),
            Region.everywhere(),
            LAMBERT)) {
      for (Method method : target.getClass().getMethods()) {
        Class<?>[] types = method.getParameterTypes();
        for (int at = 0; at < types.length; at++) {
          if (!types[at].isPrimitive() && !Set.of("equals", "during").contains(method.getName())) {
            Object[] arguments = Arrays.stream(types).map(samples::get).toArray();
            arguments[at] = null;
            if (!isRefusedByName(() -> method.invoke(target, arguments))) {
              unnamed.add(method + ", argument " + at);
            }
          }
        }
      }
    }
    assertThat(unnamed).isEmpty();
  }

  @Test
  void coordinatesOfAnotherSystemGetOneWarning() throws IOException {
    GeometryFactory degrees = new GeometryFactory(new PrecisionModel(), 4326);
    GeometryFactory lambert = new GeometryFactory(new PrecisionModel(), 31370);
    CliqueIndexBuilder builder = towers().add("home", lambert.createPoint(new Coordinate(9, 9)));
    assertThat(warnings).isEmpty();

    builder.add("Brussels", degrees.createPoint(new Coordinate(4.35, 50.85)));
    builder.add("Antwerp", degrees.createPoint(new Coordinate(4.4, 51.22)));
    builder.build().maximumClique(Region.polygon(degrees.toGeometry(new Envelope(4, 5, 50, 52))));
    CliqueIndex globe = CliqueIndex.builder(Space.WGS84).distance(1).add("a", 4, 50).build();
    globe.cliqueNumber(-200, -100, 200, 100);
    globe.cliqueNumber(148_000, 170_000, 150_000, 172_000);

    assertThat(warnings)
        .satisfiesExactly(
            first -> assertThat(first).contains("Brussels", "4326", "EPSG:31370"),
            second -> assertThat(second).contains("polygon", "4326"),
            third -> assertThat(third).contains("148000", "outside the globe"));
  }

  @Test
  void geometriesCarryTheSrid() throws IOException {
    Clique plane = towers().build().maximumClique();
    Clique globe =
        CliqueSolver.builder(Space.WGS84).distance(1).add("a", 4, 50).build().maximumClique();

    assertThat(
            Stream.<Geometry>of(plane.points(), plane.convexHull(), plane.centroid())
                .map(Geometry::getSRID))
        .containsOnly(31370);
    assertThat(
            Stream.<Geometry>of(globe.points(), globe.convexHull(), globe.centroid())
                .map(Geometry::getSRID))
        .containsOnly(4326);
  }

  @Test
  void aCliqueIsAlsoAPlainValue() throws IOException {
    Map<String, Object> value = towers().build().maximumClique(0, 0, 1, 1).toMap();
    Map<String, Object> member =
        Map.of(
            "id",
            "a",
            "x",
            0.0,
            "y",
            0.0,
            "radius",
            2.5,
            "weight",
            1L,
            "attributes",
            Map.of("radio", "LTE"));

    assertThat(value)
        .isEqualTo(
            Map.of("size", 1, "weight", 1L, "ids", List.of("a"), "members", List.of(member)));
    assertThat(classesIn(value).map(Class::getPackageName)).containsOnly("java.lang", "java.util");
  }

  @Test
  void statisticsGiveTheSizeAndCountSearches() throws IOException {
    Path path = Sample.planar(200, 1).writeLive(folder.resolve("live.dcq"));
    CliqueIndex index = CliqueIndex.open(path);

    assertThat(index.statistics().fileBytes()).isEqualTo(Files.size(path));
    assertThat(index.statistics().liveSearches()).isZero();

    Sample.answers(index);
    assertThat(index.statistics().liveSearches()).isPositive();
    assertThat(index.edit().add("p1", 0, 0).remove("p2").apply().statistics().editCount())
        .isEqualTo(3);
  }

  @Test
  void valuesDescribeThemselves() throws IOException {
    assertThat(towers().build()).hasToString("CliqueIndex of 2 points in EPSG:31370, distance 5");
    assertThat(Disk.at("a", 1, 2).withRadius(3).withAttribute("k", "v"))
        .hasToString("Disk a (1.0, 2.0), radius 3.0, {k=v}");
    assertThat(Region.circle(1, 2, 3).toString()).containsIgnoringCase("circle").contains("3");
  }

  private static CliqueIndexBuilder towers() {
    return CliqueIndex.builder(LAMBERT)
        .distance(5)
        .add(Disk.at("a", 0, 0).withAttribute("radio", "LTE"))
        .add("b", 3, 4);
  }

  /** The JVM's own message begins with "Cannot". */
  private static boolean isRefusedByName(ThrowingCallable call) {
    Throwable thrown = catchThrowable(call);
    return thrown != null
        && thrown.getCause() instanceof NullPointerException refusal
        && refusal.getMessage() != null
        && !refusal.getMessage().startsWith("Cannot");
  }

  private static Stream<Class<?>> classesIn(Object value) {
    Collection<?> inner =
        value instanceof Map<?, ?> map
            ? map.values()
            : value instanceof List<?> list ? list : List.of();
    return Stream.concat(
        Stream.of(value.getClass()), inner.stream().flatMap(ServiceApiTest::classesIn));
  }
}
