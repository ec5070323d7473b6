package io.github.diskclique.formats.view;

import io.github.diskclique.io.PointFile;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The readers' messages name {@link PointFile}'s options, and each has a flag of the same name. */
public final class Flags {
  private static final Pattern OPTION = Pattern.compile("\\bPointFile\\.(\\w+)");

  private Flags() {}

  /** Returns a message with {@code --xy-scale} for {@code PointFile.xyScale}, and so on. */
  public static String in(String message) {
    return OPTION
        .matcher(message)
        .replaceAll(name -> isOption(name.group(1)) ? flag(name.group(1)) : name.group());
  }

  private static boolean isOption(String name) {
    return Stream.of(PointFile.class.getMethods())
        .anyMatch(method -> method.getName().equals(name));
  }

  private static String flag(String option) {
    return "--" + option.replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
  }
}
