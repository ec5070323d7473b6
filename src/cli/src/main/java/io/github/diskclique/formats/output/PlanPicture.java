package io.github.diskclique.formats.output;

import static io.github.diskclique.formats.output.SvgView.SIDE;

import io.github.diskclique.Clique;
import io.github.diskclique.Member;
import io.github.diskclique.formats.Text;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Formatter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A self-contained picture with two panels for each plan: all of its points, coloured by channel,
 * and its largest clique close up. Its size is bounded, however many the points.
 */
final class PlanPicture implements PlanWriter {
  private static final String WHITE_RIM = "stroke='#fff' stroke-width='3' paint-order='stroke'";

  private static final int GAP = 16;
  private static final int WIDTH = 2 * SIDE + 3 * GAP;
  private static final int CAPTION = 58;
  private static final int LEGEND = 34;
  private static final int ROW = CAPTION + SIDE + LEGEND;
  private static final int LEGEND_ENTRIES = 16;
  private static final int MOST_PLANS = 24;

  private static final int MOST_TITLES = 5000;
  private static final int MOST_DISKS = 400;
  private static final int MOST_LABELS = 120;

  private record Dot(Coordinate at, Member point, String channel) {}

  private final Writer out;
  private final Document document;
  private final Formatter rows = new Formatter(Locale.ROOT);
  private final Map<String, String> colours = new HashMap<>();
  private int plans;

  PlanPicture(Writer out, Document document) {
    this.out = out;
    this.document = document;
  }

  @Override
  public void write(PlanAnswer answer) {
    if (answer.plan().pointCount() == 0 || plans++ >= MOST_PLANS) {
      return;
    }
    Stream.concat(answer.listed().stream(), answer.plan().channels().stream())
        .forEach(channel -> colours.putIfAbsent(channel, ChannelColours.of(colours.size())));
    int top = (plans - 1) * ROW;
    rows.format(
        "<text x='%d' y='%d' font-size='15' font-weight='600'>%s</text>\n",
        GAP, top + 26, SvgPanel.escape(answer.headline()));
    rows.format("<text x='%d' y='%d' font-size='13'>%s</text>\n", GAP, top + 46, answer.quality());
    Clique clique = answer.plan().clique();
    rows.format("%s", panel(answer, overview(answer)).toSvg(document.space(), GAP, top + CAPTION));
    rows.format(
        "%s",
        panel(answer, SvgWriter.closeUp(clique))
            .toSvg(document.space(), SIDE + 2 * GAP, top + CAPTION));
    rows.format(
        "<text x='%d' y='%d' font-size='12' %s>Close up: the largest group, of %s, ringed</text>\n",
        SIDE + 2 * GAP + 8, top + CAPTION + 18, WHITE_RIM, Text.count(clique.size(), "point"));
    legend(answer.plan().channels(), top + CAPTION + SIDE + 20);
  }

  @Override
  public void finish() throws IOException {
    int drawn = Math.min(plans, MOST_PLANS);
    String note =
        plans == 0
            ? "No points"
            : plans > drawn ? "Not drawn: " + Text.count(plans - drawn, "more plan") : "";
    out.write(
        String.format(
            Locale.ROOT,
            """
            <svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' \
            viewBox='0 0 %1$d %2$d' font-family='system-ui, sans-serif' fill='#1f2933'>
            <title>Channel plan</title>
            <rect width='%1$d' height='%2$d' rx='8' fill='#fff'/>
            %3$s<text x='%4$d' y='%5$d' font-size='15'>%6$s</text>
            </svg>
            """,
            WIDTH,
            drawn * ROW + (note.isEmpty() ? 0 : LEGEND),
            rows,
            GAP,
            drawn * ROW + 22,
            note));
  }

  private SvgView overview(PlanAnswer answer) {
    Envelope all = new Envelope();
    answer.forEach((point, channel) -> all.expandToInclude(point.x(), point.y()));
    double radius = answer.plan().clique().members().get(0).radius();
    return SvgView.over(document.space(), all, radius > 0 ? 4 * radius : 1e-9);
  }

  private SvgPanel panel(PlanAnswer answer, SvgView view) {
    List<Dot> dots = dotsIn(answer, view);
    Formatter svg = new Formatter(Locale.ROOT);
    if (dots.size() <= MOST_DISKS) {
      svg.format("<g fill-opacity='.05' stroke-opacity='.4'>\n");
      for (Dot dot : dots) {
        svg.format(
            "<circle cx='%.1f' cy='%.1f' r='%.1f' fill='%4$s' stroke='%4$s'/>\n",
            dot.at.x, dot.at.y, view.pixels(dot.point.radius()), colours.get(dot.channel));
      }
      svg.format("</g>\n");
    }
    double radius = dots.size() > MOST_TITLES ? 1.1 : dots.size() > MOST_DISKS ? 1.7 : 3.5;
    Set<Member> clique = new HashSet<>(answer.plan().clique().members());
    for (Dot dot : dots) {
      svg.format(
          "<circle cx='%.1f' cy='%.1f' r='%.1f' fill='%s'",
          dot.at.x, dot.at.y, radius, colours.get(dot.channel));
      if (clique.contains(dot.point)) {
        svg.format(" stroke='#000' stroke-width='%.1f'", radius / 3);
      }
      if (dots.size() > MOST_TITLES) {
        svg.format("/>\n");
      } else {
        svg.format(
            "><title>%s</title></circle>\n",
            SvgPanel.escape(dot.point.id() + ": channel " + dot.channel));
      }
    }
    if (dots.size() <= MOST_LABELS) {
      svg.format("<g font-size='10' %s>\n", WHITE_RIM);
      dots.forEach(
          dot ->
              svg.format(
                  "<text x='%.1f' y='%.1f'>%s</text>\n",
                  dot.at.x + 5, dot.at.y - 3, SvgPanel.escape(dot.channel)));
      svg.format("</g>\n");
    }
    SvgPanel panel = new SvgPanel(view);
    panel.add(svg.toString());
    panel.outline(document.backdrop().outline());
    return panel;
  }

  private static List<Dot> dotsIn(PlanAnswer answer, SvgView view) {
    BitSet taken = new BitSet();
    List<Dot> dots = new ArrayList<>();
    answer.forEach(
        (point, channel) -> {
          if (view.mayShow(point.x(), point.y())) {
            Coordinate at = view.pixel(point.x(), point.y());
            if (SvgPanel.isInside(at) && !taken.get(SvgPanel.cell(at))) {
              taken.set(SvgPanel.cell(at));
              dots.add(new Dot(at, point, channel));
            }
          }
        });
    return dots;
  }

  private void legend(List<String> channels, int baseline) {
    int step = (WIDTH - 2 * GAP) / (LEGEND_ENTRIES + 2);
    int shown = Math.min(channels.size(), LEGEND_ENTRIES);
    rows.format("<g font-size='12'>\n");
    for (int i = 0; i < shown; i++) {
      int left = GAP + i * step;
      rows.format(
          "<circle cx='%d' cy='%d' r='5' fill='%s'/>",
          left + 5, baseline - 4, colours.get(channels.get(i)));
      rows.format(
          "<text x='%d' y='%d'>%s</text>\n", left + 14, baseline, SvgPanel.escape(channels.get(i)));
    }
    if (shown < channels.size()) {
      rows.format(
          "<text x='%d' y='%d'>and %,d more</text>\n",
          GAP + shown * step, baseline, channels.size() - shown);
    }
    rows.format("</g>\n");
  }
}
