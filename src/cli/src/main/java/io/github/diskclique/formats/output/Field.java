package io.github.diskclique.formats.output;

import io.github.diskclique.Clique;
import io.github.diskclique.CliqueFinder;
import io.github.diskclique.CliqueSolver;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.output.Column.DataType;
import java.time.Instant;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The values that an output has of its own, beside the columns of the inputs. */
enum Field implements Function<Row, @Nullable Object> {
  GROUP("group", DataType.INTEGER),
  SIZE("size", DataType.INTEGER),
  WEIGHT("weight", DataType.INTEGER),
  IDS("ids", DataType.JSON),
  /** In the unit of the space's distances. */
  DIAMETER("diameter", DataType.REAL),
  /** In metres where the space's unit has no short name. */
  DIAMETER_IN_UNIT("diameter", DataType.REAL),
  UNIT("unit", DataType.TEXT),
  START("start", DataType.DATETIME),
  END("end", DataType.DATETIME),
  METHOD("method", DataType.TEXT),
  POINTS("points", DataType.INTEGER),
  ID("id", DataType.TEXT),
  X("x", DataType.REAL),
  Y("y", DataType.REAL),
  Z("z", DataType.REAL),
  TIME("time", DataType.DATETIME),
  RADIUS("radius", DataType.REAL),
  /** The radius, left out where all disks are equal. */
  OWN_RADIUS("radius", DataType.REAL),
  CLIQUE_WEIGHT("clique_weight", DataType.INTEGER),
  CHANNEL("channel", DataType.TEXT),
  CONFLICTS("conflicts", DataType.INTEGER),
  WAS("was", DataType.TEXT);

  private static final int DIAMETER_DIGITS = 9;

  private final String heading;
  private final DataType type;

  Field(String heading, DataType type) {
    this.heading = heading;
    this.type = type;
  }

  Column column() {
    return new Column(heading, type, this);
  }

  boolean appliesTo(CliqueFinder points) {
    return switch (this) {
      case Z -> points.hasHeights();
      case TIME, START, END -> points.hasTimes();
      case OWN_RADIUS -> points.hasOwnRadii();
      case METHOD, POINTS -> points instanceof CliqueSolver;
      default -> true;
    };
  }

  @Override
  public @Nullable Object apply(Row row) {
    return switch (this) {
      case GROUP -> row.rank();
      case SIZE -> row.size();
      case WEIGHT -> row.weight();
      case IDS -> row.clique().ids();
      case DIAMETER -> Text.significant(row.clique().diameter(), DIAMETER_DIGITS);
      case DIAMETER_IN_UNIT -> diameterInUnit(row.clique());
      case UNIT -> unit(row.clique().space());
      case START -> row.span().map(span -> span.start().toString()).orElse(null);
      case END -> row.span().map(span -> span.end().toString()).orElse(null);
      case METHOD, POINTS -> row.subject().facts().get(heading);
      case ID -> row.point().id();
      case X -> ordinate(row.position(), Coordinate.X);
      case Y -> ordinate(row.position(), Coordinate.Y);
      case Z -> row.point().z();
      case TIME -> row.point().time().map(Instant::toString).orElse(null);
      case RADIUS, OWN_RADIUS -> row.point().radius();
      case CLIQUE_WEIGHT -> row.cliqueWeight();
      case CHANNEL -> row.assignment().channel();
      case CONFLICTS -> row.assignment().conflicts();
      case WAS -> row.assignment().was().isEmpty() ? null : row.assignment().was();
    };
  }

  private static @Nullable Double ordinate(@Nullable Coordinate position, int axis) {
    return position == null ? null : position.getOrdinate(axis);
  }

  private static double diameterInUnit(Clique clique) {
    Space space = clique.space();
    double scale = Text.unit(space).isPresent() ? 1 : space.metresPerUnit().orElse(1);
    return Text.significant(clique.diameter() * scale, DIAMETER_DIGITS);
  }

  private static String unit(Space space) {
    return Text.unit(space).orElse(space.metresPerUnit().isPresent() ? "m" : "map units");
  }
}
