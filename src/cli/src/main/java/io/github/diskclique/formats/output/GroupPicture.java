package io.github.diskclique.formats.output;

import static io.github.diskclique.formats.output.SvgView.SIDE;

import io.github.diskclique.Clique;
import io.github.diskclique.Member;
import io.github.diskclique.Space;
import io.github.diskclique.formats.Text;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A self-contained picture in two panels: the region with every group pinned, and one group close
 * up, since at a city's scale its disks are smaller than a pixel.
 */
final class GroupPicture implements Encoder {
  private static final int GAP = 16;
  private static final int TOP = 40;

  private final PrintWriter out;
  private final Space space;
  private final Backdrop backdrop;
  private final Document document;
  private final PicturedGroups groups = new PicturedGroups();

  GroupPicture(PrintWriter out, Document document) {
    this.out = out;
    this.space = document.space();
    this.backdrop = document.backdrop();
    this.document = document;
  }

  @Override
  public void write(Row answer) {
    if (answer.clique().size() > 0) {
      groups.add(answer);
    }
  }

  @Override
  public void finish() {
    List<Row> answers = groups.drawn();
    Optional<Clique> first = groups.foremost().map(Row::clique);
    double radius = first.map(clique -> clique.members().get(0).radius()).orElse(0.0);
    String headline = groups.foremost().map(SvgPanel::title).orElse("No groups");
    List<String> panels = new ArrayList<>();
    if (!backdrop.points().bounds().isNull()) {
      SvgView view = SvgView.over(space, overview(), radius > 0 ? 4 * radius : 1e-9);
      SvgPanel panel = draw(view);
      for (int i = answers.size() - 1; i >= 0; i--) {
        panel.pin(answers.get(i));
      }
      String caption =
          Text.count(groups.count(), "group")
              + " among "
              + Text.count(backdrop.points().pointCount(), "point")
              + (answers.size() < groups.count() ? "; " + answers.size() + " pinned" : "");
      panels.add(captioned(panel, caption, 0));
    }
    if (first.isPresent()) {
      panels.add(captioned(draw(closeUp(first.get())), "Close up: " + headline, panels.size()));
    }
    int width = GAP + Math.max(1, panels.size()) * (SIDE + GAP);
    out.write(SvgPanel.picture(width, TOP + SIDE + GAP, headline, String.join("", panels)));
  }

  private SvgPanel draw(SvgView view) {
    SvgPanel panel = new SvgPanel(view);
    panel.sites(backdrop.points());
    panel.outline(backdrop.outline());
    panel.places(groups::forEachOtherPlace);
    groups.drawn().forEach(answer -> panel.group(answer, document));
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
}
