package io.github.diskclique.formats.output;

import io.github.diskclique.Clique;
import io.github.diskclique.Member;
import io.github.diskclique.formats.Text;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Answers as features: each group's hull and then its members, or one kind of row alone. A row of a
 * group is its centroid, since hulls are polygons, lines and points.
 */
final class GeoJsonAnswers implements AnswerWriter, PointWriter {
  private static final String CLIQUE_WEIGHT = "clique_weight";

  /** What the input's columns are called among the properties, which a GIS shows as one table. */
  private record Names(List<String> asking, List<String> by, List<String> kept) {}

  private final GeoJsonWriter features;
  private final Document document;
  private final List<String> attributes;
  private @Nullable Names names;

  GeoJsonAnswers(Writer out, Document document) throws IOException {
    this.features = new GeoJsonWriter(out, document.space());
    this.document = document;
    this.attributes = document.trailing();
  }

  @Override
  public void write(Answer answer) throws IOException {
    if (!answer.hasGroupRow()) {
      return;
    }
    if (document.rows() == Document.Rows.GROUPS) {
      writeGroup(answer);
      return;
    }
    if (document.rows() == null) {
      writeHull(answer);
    }
    for (Member member : answer.clique().members()) {
      Map<String, @Nullable Object> properties = begin("member", answer);
      Names named = names(properties.keySet(), GeoJsonWriter.OF_MEMBER);
      properties.putAll(
          Headings.named(named.by, Document.spelling(answer.by(), member.attributes())));
      if (document.rows() != null) {
        properties.putAll(Headings.named(named.asking, answer.askingValues()));
      }
      features.writeMember(member, properties, attributes, named.kept);
    }
  }

  @Override
  public void write(Map<String, String> by, Member point, long cliqueWeight) throws IOException {
    Names named = names(List.of(CLIQUE_WEIGHT), GeoJsonWriter.OF_MEMBER);
    Map<String, @Nullable Object> properties =
        Headings.named(named.by, Document.spelling(by, point.attributes()));
    properties.put(CLIQUE_WEIGHT, cliqueWeight);
    features.writeMember(point, properties, attributes, named.kept);
  }

  @Override
  public void finish() throws IOException {
    features.finish();
  }

  private void writeHull(Answer answer) throws IOException {
    Clique clique = answer.clique();
    Map<String, @Nullable Object> properties = begin("hull", answer);
    properties.put("size", clique.size());
    properties.put("weight", clique.weight());
    properties.put("diameter", Text.significant(clique.diameter(), 9));
    properties.putAll(answer.fields());
    addInputColumns(answer, names(properties.keySet(), List.of("id")), properties);
    features.writeHull(clique, properties);
  }

  private void writeGroup(Answer answer) throws IOException {
    Map<String, @Nullable Object> properties = begin("group", answer);
    properties.putAll(GroupRow.of(answer));
    addInputColumns(answer, names(properties.keySet(), List.of("id")), properties);
    Clique clique = answer.clique();
    features.writePoint(clique.size() == 0 ? null : GroupRow.place(clique), properties);
  }

  private static Map<String, @Nullable Object> begin(String kind, Answer answer) {
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    properties.put("kind", kind);
    Answer.Row row = answer.row();
    if (row != null) {
      properties.put(row.kind(), row.number());
    }
    properties.put("group", answer.group());
    return properties;
  }

  private static void addInputColumns(
      Answer answer, Names named, Map<String, @Nullable Object> properties) {
    properties.putAll(Headings.named(named.by, answer.by().values()));
    properties.putAll(Headings.named(named.asking, answer.askingValues()));
  }

  /** Settles the names at the first feature, whose own properties are known by then. */
  private Names names(Collection<String> own, List<String> reserved) {
    if (names == null) {
      Headings headings = new Headings(own);
      headings.reserve(reserved);
      List<String> asking = headings.claim(document.askingColumns());
      if (document.rows() == null) {
        headings.reserve(GeoJsonWriter.OF_MEMBER);
      }
      names = new Names(asking, headings.claim(document.by()), headings.claim(attributes));
    }
    return names;
  }
}
