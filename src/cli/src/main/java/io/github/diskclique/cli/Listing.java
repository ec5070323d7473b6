package io.github.diskclique.cli;

import io.github.diskclique.Clique;
import io.github.diskclique.CliqueFinder;
import io.github.diskclique.CliqueSolver;
import io.github.diskclique.Region;
import io.github.diskclique.formats.output.Answer;
import io.github.diskclique.formats.output.AnswerWriter;
import io.github.diskclique.formats.output.PointWriter;
import io.github.diskclique.formats.view.Category;
import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** One run through a command's regions and categories, which prints each answer as it is found. */
final class Listing {
  private final QuestionOptions question;
  private final List<Category<CliqueFinder>> categories;
  private final Progress progress;
  private final @Nullable Flushable awaited;
  private final long totalPoints;

  /** The points of the categories that are done, by which their work is reckoned. */
  private long pointsDone;

  private interface Printing {
    void run() throws IOException;
  }

  /**
   * Prepares a run.
   *
   * @param awaited the output, if a person or a program is waiting for each answer on it
   */
  Listing(
      QuestionOptions question,
      List<Category<CliqueFinder>> categories,
      Progress progress,
      @Nullable Flushable awaited) {
    this.question = question;
    this.categories = categories;
    this.progress = progress;
    this.awaited = awaited;
    this.totalPoints = categories.stream().mapToLong(each -> each.finder().pointCount()).sum();
  }

  void printPoints(Region region, PointWriter writer) {
    for (Category<CliqueFinder> category : categories) {
      CliqueFinder finder = category.finder();
      finder
          .withProgress(
              share -> {
                advance(finder, share);
                progress.note(share < 1 ? "" : "writing");
              })
          .forEachPoint(
              region,
              (point, weight) -> print(() -> writer.write(category.values(), point, weight)));
      pointsDone += finder.pointCount();
    }
    print(writer::finish);
  }

  void printGroups(Questions questions, AnswerWriter writer) {
    questions.forEach(
        asked -> {
          Answer.Row row = asked.row();
          if (row != null && progress.isVisible()) {
            progress.note(row.kind() + " " + row.number());
          }
          for (Category<CliqueFinder> category : categories) {
            answer(category, asked, writer);
            pointsDone += category.finder().pointCount();
          }
        });
    print(writer::finish);
  }

  private void answer(
      Category<CliqueFinder> category, Questions.Question asked, AnswerWriter writer) {
    CliqueFinder finder = category.finder();
    Answer.Row row = asked.row();
    boolean followed = row == null && progress.isVisible();
    Map<String, ?> facts = facts(finder, asked.region());
    CliqueFinder searcher =
        followed && !question.isList()
            ? finder.withProgress(share -> advance(finder, share))
            : finder;
    Iterator<Clique> found = question.find(searcher, asked.region()).iterator();
    if (!found.hasNext() && (row != null || !question.hasFloor())) {
      Clique none = finder.maximumClique(new Envelope());
      print(() -> writer.write(new Answer(none, 1, facts, row, category.values())));
    }
    for (int group = 1; found.hasNext(); group++) {
      Answer answer = new Answer(found.next(), group, facts, row, category.values());
      print(() -> writer.write(answer));
      if (followed && question.isList()) {
        advance(finder, question.shareListed(group));
        progress.note("group " + group + ", of weight " + answer.clique().weight());
      }
    }
  }

  /** Returns what a solver prints beside each group. */
  private static Map<String, ?> facts(CliqueFinder finder, Region region) {
    if (finder instanceof CliqueSolver solver) {
      String used = solver.methodFor(region).name().toLowerCase(Locale.ROOT);
      return new TreeMap<>(Map.of("points", solver.pointCount(), "method", used));
    }
    return Map.of();
  }

  private void advance(CliqueFinder current, double share) {
    progress.accept((pointsDone + share * current.pointCount()) / totalPoints);
  }

  private void print(Printing printing) {
    Flushable out = awaited;
    if (out == null) {
      unchecked(printing);
    } else {
      progress.aside(
          () -> {
            unchecked(printing);
            unchecked(out::flush);
          });
    }
  }

  private static void unchecked(Printing printing) {
    try {
      printing.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
