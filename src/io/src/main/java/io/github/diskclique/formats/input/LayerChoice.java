package io.github.diskclique.formats.input;

import static io.github.diskclique.formats.input.value.Messages.quote;

import io.github.diskclique.LimitExceededException;
import io.github.diskclique.formats.Doubt;
import io.github.diskclique.formats.input.table.DataFile;
import io.github.diskclique.formats.input.table.Layer;
import io.github.diskclique.formats.input.table.Opener;
import io.github.diskclique.formats.input.table.ReadOptions;
import io.github.diskclique.formats.input.table.UnsupportedFormatException;
import io.github.diskclique.formats.input.value.Messages;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Picks the layer of a file that is to be read. It never picks silently between equals. */
final class LayerChoice {
  /** How well a layer has what is looked for, the best first. */
  enum Fit {
    PLAIN,
    LOOSE,
    NONE
  }

  /** What is looked for in a file. */
  record Content(String plural, Function<Preview, Fit> fitOf) {}

  /** A layer under the name that the user knows it by. */
  private record Option(String name, boolean isNested, OpenLayer rows) {}

  private record Rated(Option option, Fit fit) {
    static final Comparator<Rated> BEST_FIRST =
        Comparator.comparing((Rated rated) -> rated.option.isNested).thenComparing(Rated::fit);
  }

  private final DataFile file;
  private final Location location;
  private final InputRequest request;
  private final Content content;
  private final List<Option> outermost;
  private final IdentityHashMap<Option, Layer.Nesting> nestings = new IdentityHashMap<>();
  private final List<RuntimeException> failures = new ArrayList<>();

  private LayerChoice(
      DataFile file, Location location, List<Layer> layers, InputRequest request, Content content) {
    this.file = file;
    this.location = location;
    this.request = request;
    this.content = content;
    this.outermost =
        layers.stream()
            .map(layer -> option(layer.name(), layer, layers.size() > 1, false))
            .toList();
  }

  /** Opens the named layer, or else the only one, or else the only one with the wanted content. */
  static OpenLayer open(
      String input,
      InputRequest request,
      Content content,
      InputStream standardInput,
      Consumer<String> warnings) {
    Location location = Location.of(input);
    DataFile file =
        new DataFile(
            new ReadOptions(request.encoding, request.quotes, request.geometry, request.allowed));
    try {
      List<Layer> layers =
          location.read(
              () ->
                  input.equals(Location.STANDARD_INPUT)
                      ? file.layers(standardInput)
                      : file.layers(Location.path(input)));
      return new LayerChoice(file, location, layers, request, content).make(warnings);
    } catch (RuntimeException e) {
      location.close(file);
      throw e;
    }
  }

  private OpenLayer make(Consumer<String> warnings) {
    List<Option> options = request.layer == null ? outermost : List.of(named(request.layer));
    if (options.size() == 1 && nestedIn(options.get(0)).isEmpty()) {
      return options.get(0).rows;
    }
    List<Option> best = best(options.stream().flatMap(option -> fits(option).stream()).toList());
    if (best.size() > 1) {
      throw location.error(
          "several layers hold "
              + content.plural
              + "; choose one with PointFile.layer: "
              + names(best));
    }
    if (best.isEmpty()) {
      return lastResort(options);
    }
    Option chosen = best.get(0);
    // Sound content that is no table, such as a list of names, is not missed.
    failures.removeIf(
        failure ->
            failure.getCause() instanceof UnsupportedFormatException foreign
                && !foreign.mayBeData());
    if (!failures.isEmpty() && !request.allowed.contains(Doubt.PARTIAL)) {
      throw location.refusal(
          Doubt.PARTIAL.refusal("a layer cannot be read (" + failures.get(0).getMessage() + ")"));
    }
    if (isWrapper(chosen)) {
      chosen
          .rows
          .location()
          .warnings(warnings)
          .accept(
              "the whole is read as one record; PointFile.layer picks the records within it: "
                  + names(nestedIn(chosen)));
    }
    return chosen.rows;
  }

  /** Returns the layer whose own error will best say what is missing. */
  private OpenLayer lastResort(List<Option> options) {
    List<Option> likely =
        options.size() == 1 && isWrapper(options.get(0)) ? nestedIn(options.get(0)) : options;
    if (likely.size() == 1) {
      return likely.get(0).rows;
    }
    if (!failures.isEmpty()) {
      throw failures.get(0);
    }
    throw location.error(
        "found no "
            + content.plural
            + (likely.isEmpty()
                ? " in it"
                : "; choose one of these with PointFile.layer: " + names(likely)));
  }

  /** Records come before those within them, but a wrapper's own position is no record. */
  private List<Rated> fits(Option whole) {
    List<List<Option>> turns = new ArrayList<>(List.of(List.of(whole), nestedIn(whole)));
    if (isWrapper(whole)) {
      Collections.reverse(turns);
    }
    for (List<Option> turn : turns) {
      List<Rated> fitting = new ArrayList<>();
      for (Option option : turn) {
        if (fitting.stream().noneMatch(outer -> option.name.startsWith(outer.option.name + "."))) {
          attempt(option, () -> content.fitOf.apply(Preview.of(option.rows)))
              .filter(fit -> fit != Fit.NONE)
              .ifPresent(fit -> fitting.add(new Rated(option, fit)));
        }
      }
      if (!fitting.isEmpty()) {
        return fitting;
      }
    }
    return List.of();
  }

  private static List<Option> best(List<Rated> all) {
    return all.stream()
        .filter(
            rated -> all.stream().allMatch(other -> Rated.BEST_FIRST.compare(rated, other) <= 0))
        .map(Rated::option)
        .toList();
  }

  private Option named(String name) {
    List<Option> all =
        outermost.stream()
            .flatMap(whole -> Stream.concat(Stream.of(whole), nestedIn(whole).stream()))
            .toList();
    List<Predicate<Option>> fromStrictest =
        List.of(
            option -> name.equals(option.name),
            option -> name.equalsIgnoreCase(option.name),
            option ->
                !option.isNested
                    && name.equalsIgnoreCase(option.name.replaceAll("^.*/|\\.\\w+$", "")),
            option ->
                option.isNested
                    && name.equalsIgnoreCase(option.name.replaceAll("^.*/|\\.\\*$", "")),
            option ->
                option.isNested
                    && name.equalsIgnoreCase(
                        option.name.replaceAll("^.*[/.](?!\\*$)|\\.\\*$", "")));
    for (Predicate<Option> test : fromStrictest) {
      List<Option> matches = all.stream().filter(test).toList();
      if (matches.size() == 1) {
        return matches.get(0);
      }
    }
    throw location.error(
        "there is no single layer " + quote(name) + "; the layers are " + names(all));
  }

  private boolean isWrapper(Option whole) {
    return nesting(whole).isWrapped() && !nestedIn(whole).isEmpty();
  }

  private List<Option> nestedIn(Option whole) {
    String folder = outermost.size() > 1 ? whole.name + "/" : "";
    return nesting(whole).layers().stream()
        .map(layer -> option(folder + layer.name(), layer, true, true))
        .toList();
  }

  /** A layer that cannot be outlined fails again when it is read, and is reported then. */
  private Layer.Nesting nesting(Option whole) {
    return nestings.computeIfAbsent(
        whole,
        unknown -> {
          try {
            return location.read(whole.rows.layer().nesting());
          } catch (InputException | LimitExceededException e) {
            return Layer.Nesting.NONE;
          }
        });
  }

  private Optional<Fit> attempt(Option option, Opener<Fit> look) {
    try {
      return Optional.of(option.rows.location().read(look));
    } catch (InputException | LimitExceededException e) {
      failures.add(e);
      return Optional.empty();
    }
  }

  private Option option(String name, Layer layer, boolean needsName, boolean isNested) {
    Location within = needsName ? location.at("layer " + name) : location;
    return new Option(name, isNested, new OpenLayer(file, within, layer, request, Map.of()));
  }

  private static String names(List<Option> options) {
    return Messages.list(options.stream().map(Option::name).toList());
  }
}
