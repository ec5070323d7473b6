package io.github.diskclique.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final StringWriter screen = new StringWriter();
  private final AtomicLong nanos = new AtomicLong();
  private final Progress progress =
      new Progress("Indexing", new PrintWriter(screen), true, nanos::get);

  @Test
  void shortWorkShowsNothing() {
    progress.accept(0.5);
    assertThat(drawnAt(400)).isEmpty();
    progress.close();
    assertThat(drawnAt(2000)).isEmpty();
    assertThat(screen.toString()).isEmpty();
  }

  @Test
  void theClockRunsWhetherOrNotTheShareMoves() {
    assertThat(drawnAt(1000)).isEqualTo("Indexing 0:01");
    progress.accept(0.25);
    assertThat(drawnAt(2000)).isEqualTo("Indexing  25% [======                  ] 0:02");
    progress.note("group 7");
    assertThat(drawnAt(75_000)).contains(" 25% ").endsWith("1:15 group 7");
    progress.close();
    assertThat(screen.toString()).endsWith("\r" + " ".repeat(53) + "\r").doesNotContain("\n");
  }

  @Test
  void anAnswerGetsACleanLineAndAQuietMoment() {
    drawnAt(1000);
    progress.aside(() -> screen.write("answer\n"));
    assertThat(screen.toString()).endsWith("\r" + " ".repeat(14) + "\ranswer\n");
    assertThat(drawnAt(1400)).isEmpty();
    assertThat(drawnAt(1600)).isEqualTo("Indexing 0:01");
  }

  private String drawnAt(long millis) {
    int before = screen.toString().length();
    nanos.set(millis * 1_000_000);
    progress.draw();
    return screen.toString().substring(before).strip();
  }
}
