package io.github.diskclique.formats.output;

import java.util.List;
import java.util.Locale;

/** The colours of channels, the same in a picture and on the map. */
public final class ChannelColours {
  // Okabe and Ito's colours, which most colour-blind people tell apart, and then three more.
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#222222", "#c9b800",
          "#7048e8", "#8c510a");
  private static final double GOLDEN_ANGLE = 137.508;

  private ChannelColours() {}

  /** Returns the CSS colour for a place in the list of channels, from 0. */
  public static String of(int number) {
    return number < COLOURS.size()
        ? COLOURS.get(number)
        : String.format(
            Locale.ROOT, "hsl(%.0f,70%%,%d%%)", number * GOLDEN_ANGLE % 360, 32 + number % 3 * 12);
  }
}
