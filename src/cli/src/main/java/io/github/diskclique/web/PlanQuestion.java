package io.github.diskclique.web;

import static java.util.Objects.requireNonNull;

import io.github.diskclique.ChannelOptions;
import io.github.diskclique.ChannelPlan;
import io.github.diskclique.CliqueIndex;
import io.github.diskclique.Region;
import io.github.diskclique.Space;
import io.github.diskclique.formats.output.ChannelColours;
import io.github.diskclique.formats.output.PlanAnswer;
import io.github.diskclique.formats.view.ChannelList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The channel plan that the page colours by, as {@code channels} makes it.
 *
 * @param listed the channels to keep to, or none for as many as are needed
 */
record PlanQuestion(Region region, List<String> listed, ChannelOptions options) {
  static PlanQuestion of(Parameters parameters, Space space) {
    String list = parameters.text("channels");
    List<String> listed = list == null ? List.of() : ChannelList.parse(list);
    return new PlanQuestion(
        parameters.region(space),
        listed,
        listed.isEmpty() ? ChannelOptions.fewest() : ChannelOptions.among(listed));
  }

  /**
   * Plans, and lists each point as x, y and the place of its channel. Past a limit it lists only
   * every so many, but the plan and its verdict are still those of all.
   */
  Map<String, Object> ask(CliqueIndex index, int mostPoints) {
    ChannelPlan plan = index.channels(region, options);
    List<String> names = listed.isEmpty() ? plan.channels() : listed;
    Map<String, Integer> places = new HashMap<>();
    names.forEach(name -> places.put(name, places.size()));
    int stride = 1 + Math.max(0, plan.pointCount() - 1) / mostPoints;
    List<List<Number>> points = new ArrayList<>();
    int[] seen = {0};
    plan.forEach(
        (point, channel) -> {
          if (seen[0]++ % stride == 0) {
            points.add(List.of(point.x(), point.y(), requireNonNull(places.get(channel))));
          }
        });
    return Map.of(
        "points", points,
        "stride", stride,
        "names", names,
        "colours", IntStream.range(0, names.size()).mapToObj(ChannelColours::of).toList(),
        "verdict", new PlanAnswer(plan, listed, Map.of(), null).verdict());
  }
}
