package io.github.diskclique.formats.output;

import static io.github.diskclique.formats.output.SvgView.SIDE;

import io.github.diskclique.Clique;
import io.github.diskclique.Member;
import io.github.diskclique.formats.Text;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Formatter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A self-contained picture with two panels for each plan: all of its points, coloured by channel,
 * and its largest clique close up. Its size is bounded, however many the points.
 */
public final class PlanPicture implements Encoder {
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

  // Okabe and Ito's colours, which most colour-blind people tell apart, and then three more.
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#222222", "#c9b800",
          "#7048e8", "#8c510a");
  private static final double GOLDEN_ANGLE = 137.508;

  private record Dot(Coordinate at, Member point, String channel) {}

  private final PrintWriter out;
  private final Document document;
  private final Formatter rows = new Formatter(Locale.ROOT);
  private final Map<String, String> colours = new HashMap<>();
  private int plans;

  PlanPicture(PrintWriter out, Document document) {
    this.out = out;
    this.document = document;
  }

  @Override
  public void write(Row row) {
    Verdict answer = row.verdict();
    if (answer.plan().pointCount() == 0 || plans++ >= MOST_PLANS) {
      return;
    }
    answer.listed().forEach(channel -> colours.putIfAbsent(channel, colour(colours.size())));
    int top = (plans - 1) * ROW;
    rows.format(
        "<text x='%d' y='%d' font-size='15' font-weight='600'>%s</text>\n",
        GAP, top + 26, SvgPanel.escape(answer.headline()));
    // A letter is about half as wide as it is high, and many rules make a long sentence.
    rows.format(
        "<text x='%d' y='%d' font-size='%d'>%s</text>\n",
        GAP, top + 46, Math.min(13, 2 * WIDTH / answer.quality().length()), answer.quality());
    Clique clique = answer.plan().clique();
    rows.format("%s", panel(answer, overview(answer)).toSvg(document.space(), GAP, top + CAPTION));
    rows.format(
        "%s",
        panel(answer, GroupPicture.closeUp(clique))
            .toSvg(document.space(), SIDE + 2 * GAP, top + CAPTION));
    rows.format(
        "<text x='%d' y='%d' font-size='12' %s>Close up: the largest group, of %s, ringed</text>\n",
        SIDE + 2 * GAP + 8, top + CAPTION + 18, WHITE_RIM, Text.count(clique.size(), "point"));
    legend(answer.plan().channels(), top + CAPTION + SIDE + 20);
  }

  @Override
  public void finish() {
    int drawn = Math.min(plans, MOST_PLANS);
    String note =
        plans == 0
            ? "No points"
            : plans > drawn ? "Not drawn: " + Text.count(plans - drawn, "more plan") : "";
    rows.format("<text x='%d' y='%d' font-size='15'>%s</text>\n", GAP, drawn * ROW + 22, note);
    int height = drawn * ROW + (note.isEmpty() ? 0 : LEGEND);
    out.write(SvgPanel.picture(WIDTH, height, "Channel plan", rows.toString()));
  }

  /** Returns the CSS colour for a place in the list of channels, from 0. The map has the same. */
  public static String colour(int number) {
    return number < COLOURS.size()
        ? COLOURS.get(number)
        : String.format(
            Locale.ROOT, "hsl(%.0f,70%%,%d%%)", number * GOLDEN_ANGLE % 360, 32 + number % 3 * 12);
  }

  private SvgView overview(Verdict answer) {
    Envelope all = new Envelope();
    answer.plan().forEach((point, channel) -> all.expandToInclude(point.x(), point.y()));
    double radius = answer.plan().clique().members().get(0).radius();
    return SvgView.over(document.space(), all, radius > 0 ? 4 * radius : 1e-9);
  }

  private SvgPanel panel(Verdict answer, SvgView view) {
    SvgPanel panel = new SvgPanel(view);
    SvgPanel.Dots shown = panel.new Dots();
    List<Dot> dots = new ArrayList<>();
    answer
        .plan()
        .forEach(
            (point, channel) -> {
              if (view.mayShow(point.x(), point.y())
                  && shown.add(new Coordinate(point.x(), point.y()))) {
                dots.add(new Dot(view.pixel(point.x(), point.y()), point, channel));
              }
            });
    Formatter svg = panel.svg;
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

    panel.outline(document.backdrop().outline());
    return panel;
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
