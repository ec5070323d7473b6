package io.github.diskclique.formats.output;

import io.github.diskclique.Clique;
import io.github.diskclique.CliqueFinder;
import io.github.diskclique.CliqueSolver;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Text;
import io.github.diskclique.formats.output.Column.Type;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** The values that an output has of its own, beside the columns of the inputs. */
enum Field implements Function<Row, @Nullable Object> {
  GROUP("group", Type.INTEGER),
  SIZE("size", Type.INTEGER),
  WEIGHT("weight", Type.INTEGER),
  IDS("ids", Type.JSON),
  /** In the unit of the space's distances. */
  DIAMETER("diameter", Type.REAL),
  /** In metres where the space's unit has no short name. */
  DIAMETER_IN_UNIT("diameter", Type.REAL),
  UNIT("unit", Type.TEXT),
  METHOD("method", Type.TEXT),
  POINTS("points", Type.INTEGER),
  ID("id", Type.TEXT),
  X("x", Type.REAL),
  Y("y", Type.REAL),
  Z("z", Type.REAL),
  RADIUS("radius", Type.REAL),
  /** The radius, left out where all disks are equal. */
  OWN_RADIUS("radius", Type.REAL),
  CLIQUE_WEIGHT("clique_weight", Type.INTEGER),
  CHANNEL("channel", Type.TEXT);

  private static final int DIAMETER_DIGITS = 9;

  private final String heading;
  private final Type type;

  Field(String heading, Type type) {
    this.heading = heading;
    this.type = type;
  }

  Column column() {
    return new Column(heading, type, this);
  }

  boolean appliesTo(CliqueFinder points) {
    return switch (this) {
      case Z -> points.hasHeights();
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
      case METHOD, POINTS -> row.subject().facts().get(heading);
      case ID -> row.point().id();
      case X -> ordinate(row.position(), Coordinate.X);
      case Y -> ordinate(row.position(), Coordinate.Y);
      case Z -> row.point().z();
      case RADIUS, OWN_RADIUS -> row.point().radius();
      case CLIQUE_WEIGHT -> row.cliqueWeight();
      case CHANNEL -> row.channel();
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
