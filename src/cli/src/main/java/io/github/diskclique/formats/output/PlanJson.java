package io.github.diskclique.formats.output;

import io.github.diskclique.ChannelPlan;
import io.github.diskclique.Member;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One line of JSON for each plan. Its assignment comes last, and is never all in memory. */
final class PlanJson implements PlanWriter {
  private final Writer out;
  private final Document document;
  private String separator = "";

  PlanJson(Writer out, Document document) {
    this.out = out;
    this.document = document;
  }

  @Override
  public void write(PlanAnswer answer) throws IOException {
    out.write('{');
    for (Map.Entry<String, Object> fact : facts(answer).entrySet()) {
      out.write('"' + fact.getKey() + "\":");
      Json.write(out, fact.getValue());
      out.write(',');
    }
    out.write("\"assignment\":[");
    separator = "";
    answer.forEach(this::writePoint);
    out.write("]}\n");
  }

  private void writePoint(Member point, String channel) throws IOException {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("id", point.id());
    entry.put("channel", channel);
    if (!document.kept().isEmpty()) {
      entry.put("attributes", document.attributesOf(point));
    }
    out.write(separator);
    Json.write(out, entry);
    separator = ",";
  }

  private static Map<String, Object> facts(PlanAnswer answer) {
    ChannelPlan plan = answer.plan();
    Map<String, Object> facts = new LinkedHashMap<>();
    if (!answer.by().isEmpty()) {
      facts.put("by", answer.by());
    }
    Answer.Row row = answer.row();
    if (row != null) {
      Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
      row.copyTo(attributes);
      facts.put(row.kind(), row.number());
      facts.put("attributes", attributes);
    }
    facts.put("points", plan.pointCount());
    facts.put("channels", plan.channels().size());
    facts.put("channels_at_least", plan.channelsAtLeast());
    facts.put("conflicts", plan.conflicts());
    facts.put("conflicts_at_least", plan.conflictsAtLeast());
    facts.put("optimal", plan.isOptimal());
    facts.put("verdict", answer.quality());
    facts.put("clique", plan.clique().ids());
    facts.put("pinned_conflicts", plan.pinnedConflicts());
    facts.put(
        "pinned_pairs",
        plan.pinnedPairs().stream().map(pair -> pair.stream().map(Member::id).toList()).toList());
    return facts;
  }
}
