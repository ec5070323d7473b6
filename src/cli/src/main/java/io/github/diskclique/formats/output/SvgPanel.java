package io.github.diskclique.formats.output;

import static io.github.diskclique.formats.output.SvgView.SIDE;

import io.github.diskclique.Clique;
import io.github.diskclique.CliqueFinder;
import io.github.diskclique.Member;
import io.github.diskclique.Region;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Formatter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** Draws one panel of a picture, layer over layer. */
final class SvgPanel {
  private static final String[] COLOURS = {
    "#d6336c", "#1971c2", "#2b8a3e", "#e8590c", "#7048e8", "#0c8599", "#9c6644", "#ae3ec9"
  };

  // Sites within one cell of this many pixels are drawn once, which bounds the picture's size.
  private static final int CELL = 2;
  private static final int MOST_FAINT_DISKS = 2000;
  private static final int LONGEST_TITLE = 200;
  private static final double LEAST_VISIBLE_RADIUS = 2;

  /** A disk's edge, in pixels. */
  private record Rim(Coordinate centre, double radius) {}

  /** The pixels of the positions that are in view, one for each cell. */
  final class Dots {
    private final BitSet taken = new BitSet();
    private final List<Coordinate> pixels = new ArrayList<>();

    /** Returns whether the position shows, and is the first in its cell. */
    boolean add(Coordinate position) {
      Coordinate at = view.pixel(position.x, position.y);
      boolean shows = isInside(at) && !taken.get(cell(at));
      if (shows) {
        taken.set(cell(at));
        pixels.add(at);
      }
      return shows;
    }

    int size() {
      return pixels.size();
    }

    void draw(String stroke) {
      svg.format("<path %s stroke-linecap='round' d='", stroke);
      pixels.stream().sorted().forEach(at -> svg.format("M%.1f %.1fh0", at.x, at.y));
      svg.format("'/>\n");
    }
  }

  final Formatter svg = new Formatter(Locale.ROOT);
  private final SvgView view;

  SvgPanel(SvgView view) {
    this.view = view;
  }

  /** Returns text that XML shows as it is. */
  static String escape(String text) {
    return Text.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** Returns a whole picture, given the markup of its title and of its panels. */
  static String picture(int width, int height, String title, String body) {
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' \
        viewBox='0 0 %1$d %2$d' font-family='system-ui, sans-serif' fill='#1f2933'>
        <title>%3$s</title>
        <rect width='%1$d' height='%2$d' rx='8' fill='#fff'/>
        %4$s</svg>
        """,
        width,
        height,
        title,
        body);
  }

  /** Returns, as XML, a group's category and summary. */
  static String title(Row answer) {
    return escape(shortened(TextEncoder.summary(answer, "")));
  }

  /** Draws every site as a dot, and as a disk too while those can be told apart. */
  void sites(CliqueFinder points) {
    Region inView = Region.window(view.window());
    Dots dots = new Dots();
    points.forEachCluster(inView, box -> false, (site, count) -> dots.add(site.centre()));
    if (dots.size() <= MOST_FAINT_DISKS) {
      faintDisks(points.points(inView));
    }
    String width = dots.size() > MOST_FAINT_DISKS ? "1.7" : dots.size() > 200 ? "2.6" : "4.5";
    dots.draw("stroke='#52677d' stroke-opacity='.75' stroke-width='" + width + "'");
  }

  /** Of the disks that look alike, in one cell and of one size, it draws the first. */
  private void faintDisks(Stream<Member> points) {
    Map<List<Integer>, Rim> rims = new HashMap<>();
    points.forEach(
        point -> {
          Rim rim = new Rim(view.pixel(point.x(), point.y()), view.pixels(point.radius()));
          boolean visible = isInside(rim.centre) && rim.radius >= LEAST_VISIBLE_RADIUS;
          if (visible && rims.size() <= MOST_FAINT_DISKS) {
            rims.putIfAbsent(List.of(cell(rim.centre), (int) (rim.radius / CELL)), rim);
          }
        });
    if (!rims.isEmpty() && rims.size() <= MOST_FAINT_DISKS) {
      svg.format("<g fill='none' stroke='#5c7c9c' stroke-opacity='.7' opacity='.3'>\n");
      rims.values().stream()
          .sorted(Comparator.comparing(Rim::centre).thenComparingDouble(Rim::radius))
          .forEach(rim -> circle(rim.centre, rim.radius));
      svg.format("</g>\n");
    }
  }

  /** Draws the edge of the region that was searched. */
  void outline(Geometry lines) {
    for (LineString line : view.clip(lines)) {
      svg.format("<path fill='none' stroke='#1f2933' stroke-width='1.3' stroke-dasharray='6 4'");
      path(Arrays.stream(line.getCoordinates()).map(at -> view.pixel(at.x, at.y)).toList());
    }
  }

  /** Draws a group's disks, hull and members. Pointing at a member shows its id and attributes. */
  void group(Row answer, Document document) {
    List<Member> members = GroupPicture.sample(answer.clique());
    Coordinate[] centres = pixels(members);
    if (IntStream.range(0, centres.length).noneMatch(i -> shows(centres[i], members.get(i)))) {
      return;
    }
    svg.format("<g fill='%1$s' stroke='%1$s'>\n", colour(answer));
    // One tint for all the disks together, since hundreds of layers would add up to black.
    for (String paint : List.of("opacity='.16' stroke='none'", rims(centres.length))) {
      svg.format("<g %s>\n", paint);
      for (int i = 0; i < centres.length; i++) {
        circle(centres[i], view.pixels(members.get(i).radius()));
      }
      svg.format("</g>\n");
    }
    svg.format("<path fill-opacity='.18' stroke-width='1.6' stroke-linejoin='round'");
    Coordinate[] all = pixels(answer.clique().members());
    path(List.of(new ConvexHull(all, new GeometryFactory()).getConvexHull().getCoordinates()));
    double dot = Math.max(1.2, Math.min(3.6, view.pixels(members.get(0).radius()) / 8));
    svg.format("<g stroke='#fff' stroke-width='%.1f'>\n", dot / 4);
    for (int i = 0; i < centres.length; i++) {
      svg.format("<circle cx='%.1f' cy='%.1f' r='%.1f'>", centres[i].x, centres[i].y, dot);
      svg.format("<title>%s</title></circle>\n", title(members.get(i), document));
    }
    svg.format("</g></g>\n");
  }

  /** Pins a group's number above it. */
  void pin(Row answer) {
    Clique clique = answer.clique();
    Point centroid = clique.centroid();
    Coordinate at = view.pixel(centroid.getX(), centroid.getY());
    svg.format("<g transform='translate(%.1f %.1f)' fill='%s'>", at.x, at.y, colour(answer));
    svg.format("<title>%s</title>", title(answer));
    svg.format("<path stroke='#fff' d='M0 -3L-7 -15A10 10 0 1 1 7 -15Z'/>");
    svg.format("<text y='-18' fill='#fff' font-size='11' font-weight='700' text-anchor='middle'>");
    Row.FileRow region = answer.subject().region();
    svg.format("%d</text></g>\n", region == null ? answer.rank() : region.number());
  }

  /** Returns the panel with its frame and scale bar, at a place in the picture. */
  String toSvg(Space space, int left, int top) {
    double power = Math.pow(10, Math.floor(Math.log10(view.span() / 4)));
    double steps = view.span() / 4 / power;
    double bar = power * (steps >= 5 ? 5 : steps >= 2 ? 2 : 1);
    svg.format(
        "<rect x='8' y='%d' width='%.1f' height='26' rx='4' fill='#fff' opacity='.9'/>\n",
        SIDE - 34, view.pixels(bar) + 12);
    svg.format(
        "<path fill='none' stroke='#1f2933' d='M14 %dv4h%.1fv-4'/>\n", SIDE - 18, view.pixels(bar));
    svg.format(
        "<text x='18' y='%d' font-size='11'>%s</text>\n", SIDE - 20, Text.length(bar, space));
    return String.format(
        Locale.ROOT,
        """
        <svg x='%1$d' y='%2$d' width='%3$d' height='%3$d'>
        <rect width='%3$d' height='%3$d' fill='#f6f8fa'/>
        %4$s<rect width='%3$d' height='%3$d' fill='none' stroke='#d0d7de' stroke-width='2'/>
        </svg>
        """,
        left,
        top,
        SIDE,
        svg);
  }

  private static boolean isInside(Coordinate pixel) {
    return pixel.x >= 0 && pixel.x < SIDE && pixel.y >= 0 && pixel.y < SIDE;
  }

  private static int cell(Coordinate pixel) {
    return SIDE * (int) (pixel.y / CELL) + (int) (pixel.x / CELL);
  }

  private Coordinate[] pixels(List<Member> members) {
    return members.stream().map(m -> view.pixel(m.x(), m.y())).toArray(Coordinate[]::new);
  }

  private boolean shows(Coordinate centre, Member member) {
    double reach = SIDE / 2.0 + view.pixels(member.radius());
    return Math.abs(centre.x - SIDE / 2.0) <= reach && Math.abs(centre.y - SIDE / 2.0) <= reach;
  }

  private static String title(Member member, Document document) {
    Map<String, String> attributes = new LinkedHashMap<>();
    Row row = Row.ofPoint(Row.Subject.ALL, member, 0);
    document
        .columns(Field.Z, Field.TIME)
        .forEach(column -> attributes.put(column.name(), Text.of(column.of(row))));
    document.attributesOf(member).forEach(attributes::putIfAbsent);
    String more = attributes.isEmpty() ? "" : " (" + Text.assignments(attributes) + ")";
    return escape(shortened(member.id() + more));
  }

  private static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_TITLE
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_TITLE)) + "…";
  }

  private static String rims(int disks) {
    return "fill='none' opacity='" + (disks > 60 ? ".2" : ".45") + "'";
  }

  private static String colour(Row answer) {
    return COLOURS[(answer.rank() - 1) % COLOURS.length];
  }

  private void circle(Coordinate centre, double radius) {
    svg.format("<circle cx='%.1f' cy='%.1f' r='%.1f'/>\n", centre.x, centre.y, radius);
  }

  /** Ends an open path element with its corners. */
  private void path(List<Coordinate> corners) {
    svg.format(" d='M");
    corners.forEach(corner -> svg.format(" %.1f %.1f", corner.x, corner.y));
    svg.format("'/>\n");
  }
}
