package io.github.diskclique.formats.output;

import io.github.diskclique.Member;
import io.github.diskclique.formats.Text;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** A table of each plan's points, and then the verdicts: last, so that they stay on the screen. */
final class PlanText implements PlanWriter {
  private static final int WIDEST_PADDING = 40;

  private final Writer out;
  private final Document document;
  private final List<String> verdicts = new ArrayList<>();

  PlanText(Writer out, Document document) {
    this.out = out;
    this.document = document;
  }

  @Override
  public void write(PlanAnswer answer) throws IOException {
    verdicts.addAll(answer.verdict());
    if (answer.plan().pointCount() == 0) {
      return;
    }
    List<String> heading = printable("id", "channel", document.kept());
    int[] widths = heading.stream().mapToInt(String::length).toArray();
    answer.forEach(
        (point, channel) -> {
          List<String> cells = cells(point, channel);
          Arrays.setAll(
              widths, i -> Math.min(WIDEST_PADDING, Math.max(widths[i], cells.get(i).length())));
        });
    out.write(answer.label().isEmpty() ? "" : Text.printable(answer.label()) + "\n");
    line(heading, widths);
    answer.forEach((point, channel) -> line(cells(point, channel), widths));
    out.write("\n");
  }

  @Override
  public void finish() throws IOException {
    out.write(verdicts.isEmpty() ? "No points\n" : String.join("\n", verdicts) + "\n");
  }

  private List<String> cells(Member point, String channel) {
    return printable(
        point.id(),
        channel,
        document.kept().stream().map(name -> Text.of(point.attributes().get(name))).toList());
  }

  private static List<String> printable(String id, String channel, Collection<String> kept) {
    return Stream.concat(Stream.of(id, channel), kept.stream()).map(Text::printable).toList();
  }

  private void line(List<String> cells, int[] widths) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      String cell = cells.get(i);
      line.append("  ").append(cell).append(" ".repeat(Math.max(0, widths[i] - cell.length())));
    }
    out.write(line.toString().stripTrailing() + "\n");
  }
}
