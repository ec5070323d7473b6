package io.github.diskclique.benchmark;

import io.github.diskclique.CliqueIndex;
import io.github.diskclique.benchmark.Release.Question;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Plots query time against the number of points, on logarithmic axes. */
final class GrowthPlot {
  private static final int LEAST_POWER = 3;
  private static final int MOST_POWER = 7;
  private static final String[] SERIES = {"p99", "p50", "F (p50)"};
  private static final String[] COLOURS = {"#c2410c", "#1d4ed8", "#6b7280"};

  private final StringBuilder svg = new StringBuilder();

  private GrowthPlot() {}

  static void run(Report report, Path output) throws Exception {
    if (!report.begin("Query time against the number of points, with ten neighbours each")) {
      return;
    }
    double[][] nanos = new double[SERIES.length][MOST_POWER + 1];
    for (int power = LEAST_POWER; power <= MOST_POWER; power++) {
      Workload workload = Workload.uniform((int) Math.pow(10, power));
      CliqueIndex index = CliqueIndex.open(Side.OURS.file(workload));
      // The usual warm-up is too short to reach every tile of the largest file.
      for (int point = 0; point < workload.data.size(); point += 8) {
        double x = workload.data.xs()[point];
        double y = workload.data.ys()[point];
        index.cliqueNumber(x, y, x, y);
      }
      Cell cell =
          Cell.measure(
              workload, List.of(new PublicApi.Finder(index)), Question.WINDOW, Cell.THOROUGH);
      nanos[0][power] = cell.ours().percentile(99);
      nanos[1][power] = cell.ours().median();
      nanos[2][power] = cell.f();
      report.note(
          "%-20s p50 %,5.0f ns, p99 %,6.0f ns, F %,5.0f ns",
          workload.name, nanos[1][power], nanos[0][power], nanos[2][power]);
    }
    Files.writeString(output, new GrowthPlot().draw(nanos));
    report.note("wrote %s", output.getFileName());
  }

  private String draw(double[][] nanos) {
    line("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 640 360' width='640'");
    line(" font-family='sans-serif' font-size='13'><rect width='640' height='360' fill='white'/>");
    line("<text x='70' y='22' font-weight='bold'>cliqueNumber on uniform points</text>");
    for (double time : new double[] {100, 300, 1000, 3000, 10_000}) {
      line("<path d='M70 %.1fH560' stroke='#e5e7eb'/>", y(time));
      line("<text x='62' y='%.1f' text-anchor='end'>%.1f µs</text>", y(time) + 4, time / 1000);
    }
    for (int power = LEAST_POWER; power <= MOST_POWER; power++) {
      line("<text x='%d' y='330' text-anchor='middle'>%,.0f</text>", x(power), Math.pow(10, power));
    }
    line("<text x='315' y='352' text-anchor='middle'>points</text>");
    for (int series = 0; series < SERIES.length; series++) {
      drawSeries(SERIES[series], COLOURS[series], nanos[series]);
    }
    line("</svg>");
    return svg.toString();
  }

  private void drawSeries(String name, String colour, double[] nanos) {
    line("<g fill='%s' stroke='%s' stroke-width='2'>", colour, colour);
    for (int power = LEAST_POWER; power <= MOST_POWER; power++) {
      line("<circle cx='%d' cy='%.1f' r='2.5'/>", x(power), y(nanos[power]));
      if (power > LEAST_POWER) {
        line(
            "<path d='M%d %.1fL%d %.1f'/>",
            x(power - 1), y(nanos[power - 1]), x(power), y(nanos[power]));
      }
    }
    line("<text x='560' y='%.1f' stroke='none'>%s</text></g>", y(nanos[MOST_POWER]) + 4, name);
  }

  private static int x(int power) {
    return 90 + 115 * (power - LEAST_POWER);
  }

  private static double y(double nanos) {
    return 295 - 120 * (Math.log10(nanos) - 2);
  }

  private void line(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
