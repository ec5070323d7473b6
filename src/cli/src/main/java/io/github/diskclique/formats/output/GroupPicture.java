package io.github.diskclique.formats.output;

import static io.github.diskclique.formats.output.SvgView.SIDE;

import io.github.diskclique.Clique;
import io.github.diskclique.Member;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Text;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Point;

/**
 * A self-contained picture in two panels: the region with every group pinned, and one group close
 * up, since at a city's scale its disks are smaller than a pixel. However many groups it is given,
 * it draws only the foremost in full, and keeps just the place of the others.
 */
final class GroupPicture implements Encoder {
  static final int MAX_MEMBERS = 2000;

  private static final int MAX_GROUPS = 100;
  private static final int GAP = 16;
  private static final int TOP = 40;

  private record Entry(Row answer, long serial) {}

  /** Each question's first group comes before any second one. */
  private static final Comparator<Entry> FOREMOST_FIRST =
      Comparator.comparingInt((Entry entry) -> entry.answer.rank())
          .thenComparingLong(entry -> -entry.answer.clique().weight())
          .thenComparingLong(Entry::serial);

  private final PrintWriter out;
  private final Space space;
  private final Backdrop backdrop;
  private final Document document;
  private final NavigableSet<Entry> drawn = new TreeSet<>(FOREMOST_FIRST);
  private final DoubleList otherPlaces = new DoubleArrayList();
  private @Nullable Entry foremostOther;
  private long count;
  private int members;

  GroupPicture(PrintWriter out, Document document) {
    this.out = out;
    this.space = document.space();
    this.backdrop = document.backdrop();
    this.document = document;
  }

  @Override
  public void write(Row answer) {
    if (answer.clique().size() == 0) {
      return;
    }
    Entry entry = new Entry(answer, count++);
    if (foremostOther != null && FOREMOST_FIRST.compare(entry, foremostOther) > 0) {
      keepPlace(entry);
      return;
    }
    drawn.add(entry);
    members += membersDrawn(entry);
    while (drawn.size() > MAX_GROUPS || members > MAX_MEMBERS) {
      Entry last = drawn.last();
      drawn.remove(last);
      members -= membersDrawn(last);
      keepPlace(last);
      foremostOther = last;
    }
  }

  @Override
  public void finish() {
    List<Row> answers =
        drawn.stream().sorted(Comparator.comparingLong(Entry::serial)).map(Entry::answer).toList();
    Row first = drawn.isEmpty() ? null : drawn.first().answer();
    double radius = first == null ? 0 : first.clique().members().get(0).radius();
    String headline = first == null ? "No groups" : SvgPanel.title(first);
    List<String> panels = new ArrayList<>();
    if (!backdrop.points().bounds().isNull()) {
      SvgView view = SvgView.over(space, overview(), radius > 0 ? 4 * radius : 1e-9);
      SvgPanel panel = draw(view, answers);
      for (int i = answers.size() - 1; i >= 0; i--) {
        panel.pin(answers.get(i));
      }
      String caption =
          Text.count(count, "group")
              + " among "
              + Text.count(backdrop.points().pointCount(), "point")
              + (answers.size() < count ? "; " + answers.size() + " pinned" : "");
      panels.add(captioned(panel, caption, 0));
    }
    if (first != null) {
      panels.add(
          captioned(
              draw(closeUp(first.clique()), answers), "Close up: " + headline, panels.size()));
    }
    int width = GAP + Math.max(1, panels.size()) * (SIDE + GAP);
    out.write(SvgPanel.picture(width, TOP + SIDE + GAP, headline, String.join("", panels)));
  }

  private SvgPanel draw(SvgView view, List<Row> answers) {
    SvgPanel panel = new SvgPanel(view);
    panel.sites(backdrop.points());
    panel.outline(backdrop.outline());
    SvgPanel.Dots others = panel.new Dots();
    for (int i = 0; i < otherPlaces.size(); i += 2) {
      others.add(new Coordinate(otherPlaces.getDouble(i), otherPlaces.getDouble(i + 1)));
    }
    if (others.size() > 0) {
      others.draw("stroke='#f59f00' stroke-width='2.6'");
    }
    answers.forEach(answer -> panel.group(answer, document));
    return panel;
  }

  private String captioned(SvgPanel panel, String caption, int place) {
    int left = GAP + place * (SIDE + GAP);
    return String.format(
        Locale.ROOT,
        "<text x='%d' y='27' font-size='15' font-weight='600'>%s</text>\n%s",
        left,
        caption,
        panel.toSvg(space, left, TOP));
  }

  /** Returns the region's bounds, unless they would leave the sites small. */
  private Envelope overview() {
    Envelope sites = backdrop.points().bounds();
    Envelope region = backdrop.outline().getEnvelopeInternal();
    if (region.isNull()) {
      return sites;
    }
    boolean vast =
        region.getWidth() + region.getHeight() > 1.5 * (sites.getWidth() + sites.getHeight());
    return vast && region.intersects(sites) ? region.intersection(sites) : region;
  }

  static SvgView closeUp(Clique clique) {
    Space space = clique.space();
    Coordinate centre = clique.centroid().getCoordinate();
    SvgView trial = SvgView.around(space, centre, 1);
    double reach = 0;
    for (Member member : clique.members()) {
      Coordinate away = trial.offset().apply(new Coordinate(member.x(), member.y()));
      reach = Math.max(reach, Math.hypot(away.x, away.y) + member.radius());
    }
    return SvgView.around(space, centre, reach > 0 ? 1.2 * reach : 1);
  }

  /** Returns a group's members, or an even sample of them if they alone are too many. */
  static List<Member> sample(Clique clique) {
    List<Member> all = clique.members();
    int size = Math.min(all.size(), MAX_MEMBERS);
    return LongStream.range(0, size).mapToObj(i -> all.get((int) (i * all.size() / size))).toList();
  }

  private static int membersDrawn(Entry entry) {
    return Math.min(entry.answer.clique().size(), MAX_MEMBERS);
  }

  private void keepPlace(Entry entry) {
    Point centroid = entry.answer.clique().centroid();
    otherPlaces.add(centroid.getX());
    otherPlaces.add(centroid.getY());
  }
}
