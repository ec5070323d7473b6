package io.github.diskclique.formats.output;

import static io.github.diskclique.formats.output.Field.CHANNEL;
import static io.github.diskclique.formats.output.Field.CLIQUE_WEIGHT;
import static io.github.diskclique.formats.output.Field.CONFLICTS;
import static io.github.diskclique.formats.output.Field.DIAMETER;
import static io.github.diskclique.formats.output.Field.DIAMETER_IN_UNIT;
import static io.github.diskclique.formats.output.Field.END;
import static io.github.diskclique.formats.output.Field.GROUP;
import static io.github.diskclique.formats.output.Field.ID;
import static io.github.diskclique.formats.output.Field.METHOD;
import static io.github.diskclique.formats.output.Field.POINTS;
import static io.github.diskclique.formats.output.Field.RADIUS;
import static io.github.diskclique.formats.output.Field.SIZE;
import static io.github.diskclique.formats.output.Field.START;
import static io.github.diskclique.formats.output.Field.TIME;
import static io.github.diskclique.formats.output.Field.UNIT;
import static io.github.diskclique.formats.output.Field.WAS;
import static io.github.diskclique.formats.output.Field.WEIGHT;
import static io.github.diskclique.formats.output.Field.X;
import static io.github.diskclique.formats.output.Field.Y;
import static io.github.diskclique.formats.output.Field.Z;

import io.github.diskclique.formats.output.Document.Content;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/** One kind of feature of a GIS format, with its columns. */
record Layer(Kind kind, List<Column> columns) {
  /** What a feature stands for. A group is drawn at its centroid. */
  enum Kind {
    GROUP,
    HULL,
    MEMBER,
    POINT;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Returns a document's layers, in all of which an input's column has one name.
   *
   * @param both the kinds that show groups together with their members
   * @param taken the names that the format has a use for
   */
  static List<Layer> of(Document document, List<Kind> both, Set<String> taken) {
    List<Kind> kinds =
        switch (document.content()) {
          case ANSWERS -> both;
          case GROUPS -> List.of(Kind.GROUP);
          case MEMBERS -> List.of(Kind.MEMBER);
          case POINTS, PLANS -> List.of(Kind.POINT);
        };
    kinds.forEach(kind -> own(kind, document).forEach(column -> taken.add(column.name())));
    List<Column> region = Column.claim(document.regionColumns(), taken);
    List<Column> category = Column.claim(document.categoryColumns(), taken);
    List<Column> kept = Column.claim(document.keptColumns(true), taken);
    List<Layer> layers = new ArrayList<>();
    for (Kind kind : kinds) {
      // Beside their groups, members need not repeat the columns of the regions.
      List<Column> inputs =
          isOfPoints(kind)
              ? Column.join(category, kinds.size() == 1 ? region : List.of(), kept)
              : Column.join(category, region);
      layers.add(new Layer(kind, Column.join(own(kind, document), inputs)));
    }
    return layers;
  }

  /** Gives the rows that an answer has in this layer. */
  void forEachRow(Row answer, Consumer<Row> action) {
    if (isOfPoints(kind)) {
      answer.forEachPoint(action);
    } else if (answer.isListed()) {
      action.accept(answer);
    }
  }

  private static boolean isOfPoints(Kind kind) {
    return kind == Kind.MEMBER || kind == Kind.POINT;
  }

  private static List<Column> own(Kind kind, Document document) {
    return Column.join(
        document.regionNumber(),
        switch (kind) {
          case GROUP ->
              document.columns(GROUP, SIZE, WEIGHT, X, Y, DIAMETER_IN_UNIT, UNIT, START, END);
          case HULL -> document.columns(GROUP, SIZE, WEIGHT, DIAMETER, START, END, METHOD, POINTS);
          case MEMBER -> document.columns(GROUP, ID, WEIGHT, RADIUS, Z, TIME);
          case POINT ->
              document.content() == Content.PLANS
                  ? document.columns(CHANNEL, ID, WEIGHT, RADIUS, Z, TIME, CONFLICTS, WAS)
                  : document.columns(CLIQUE_WEIGHT, ID, WEIGHT, RADIUS, Z, TIME);
        });
  }
}
