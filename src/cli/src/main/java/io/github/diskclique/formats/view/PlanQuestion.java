package io.github.diskclique.formats.view;

import io.github.diskclique.ChannelOptions;
import io.github.diskclique.InvalidInputException;
import io.github.diskclique.Region;
import io.github.diskclique.formats.input.value.Messages;
import io.github.diskclique.formats.output.Row;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What {@code channels} and the server ask about a region: a channel for each of its points. */
public final class PlanQuestion {
  /** The channels to keep to, or none if the plan may use as many as it needs. */
  private final List<String> listed;

  private final ChannelOptions options;

  /** Reads a question, and refuses what is wrong with it whatever the points. */
  public PlanQuestion(Parameters parameters) {
    if (parameters.has("pinned") && !parameters.has("channels")) {
      throw new UsageException("--pinned needs --channels, the list that the pins are from");
    }
    listed = Objects.requireNonNullElse(parameters.read("channels", ChannelList::parse), List.of());
    ChannelOptions plain =
        listed.isEmpty()
            ? ChannelOptions.fewest()
            : parameters.check("channels", () -> ChannelOptions.among(listed));
    options =
        Objects.requireNonNullElse(
            parameters.read("effort", text -> plain.withEffort(Integer.parseInt(text))), plain);
  }

  private PlanQuestion(List<String> listed, ChannelOptions options) {
    this.listed = listed;
    this.options = options;
  }

  /** Returns the same question, in which a point with a value in a column keeps that channel. */
  public PlanQuestion pinnedBy(String column, KeptColumns columns) {
    UnaryOperator<String> pins = ChannelList.pins(listed, columns.reader(column));
    return new PlanQuestion(
        listed, options.withPins(point -> pins.apply(point.attributes().getOrDefault(column, ""))));
  }

  /** Returns what refuses a cell of that column if its channel is not listed. */
  public Consumer<String> pinCheck(String column, KeptColumns columns) {
    UnaryOperator<String> pins = ChannelList.pins(listed, columns.reader(column));
    Set<String> allowed = Set.copyOf(listed);
    return cell -> {
      String pin = pins.apply(cell);
      if (!pin.isEmpty() && !allowed.contains(pin)) {
        throw new InvalidInputException(
            "it is pinned to channel " + Messages.quote(pin) + ", which is not among --channels");
      }
    };
  }

  /** Returns the plan for one region and category. */
  public Row answer(Category category, Region region, Row.@Nullable FileRow source) {
    Row.Subject subject = new Row.Subject(source, category.values(), Map.of());
    return Row.ofPlan(subject, category.finder().channels(region, options), listed);
  }
}
