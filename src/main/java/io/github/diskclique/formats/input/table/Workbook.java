package io.github.diskclique.formats.input.table;

import io.github.diskclique.formats.input.value.InputLimits;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The parts of an xlsx file. Names are matched without namespaces, so Strict files read alike. */
final class Workbook {
  static final String CONTENT_TYPES = "[Content_Types].xml";

  private final Source.Folder parts;
  private String mainPart = "xl/workbook.xml";

  /** A reference from the main part to another. The type is the last word of its URL. */
  private record Link(String type, String part) {}

  private Workbook(Source.Folder parts) {
    this.parts = parts;
  }

  /** Returns the worksheets among the files of a zip archive. */
  static List<Layer> layers(Source.Folder parts) throws IOException {
    return new Workbook(parts).sheets();
  }

  private List<Layer> sheets() throws IOException {
    forEach(
        CONTENT_TYPES,
        "Types",
        "Override",
        part -> {
          if (part.attribute("ContentType").endsWith(".main+xml")) {
            mainPart = resolve(part.attribute("PartName"));
          }
        });
    Map<String, Link> links = links();
    SheetCells cells = new SheetCells(sharedStrings(links), dates(links));
    List<XmlElement> sheets = new ArrayList<>();
    forEach(
        mainPart,
        "sheets",
        "sheet",
        sheet -> {
          sheets.add(sheet);
          InputLimits.checkLayers(sheets.size());
        });
    List<Layer> layers = new ArrayList<>();
    for (XmlElement sheet : sheets) {
      Link link = links.get(sheet.attribute("id"));
      // Charts and macros have sheets too.
      if (link != null && link.type.equals("worksheet")) {
        layers.add(
            new Layer(sheet.attribute("name"), () -> new SheetTable(open(link.part), cells)));
      }
    }
    return layers;
  }

  private Map<String, Link> links() throws IOException {
    Map<String, Link> links = new HashMap<>();
    forEach(
        folder() + "_rels/" + mainPart.substring(folder().length()) + ".rels",
        "Relationships",
        "Relationship",
        link -> {
          String type = link.attribute("Type");
          links.put(
              link.attribute("Id"),
              new Link(
                  type.substring(type.lastIndexOf('/') + 1), resolve(link.attribute("Target"))));
        });
    return links;
  }

  private SharedStrings sharedStrings(Map<String, Link> links) throws IOException {
    SharedStrings strings = new SharedStrings();
    Optional<String> part = linked(links, "sharedStrings");
    if (part.isPresent()) {
      forEach(part.get(), "sst", "si", item -> strings.add(SheetCells.richText(item)));
    }
    return strings;
  }

  private SheetDates dates(Map<String, Link> links) throws IOException {
    SheetDates dates = new SheetDates();
    forEach(mainPart, "workbook", "workbookPr", dates::readSettings);
    Optional<String> styles = linked(links, "styles");
    if (styles.isPresent()) {
      forEach(styles.get(), "numFmts", "numFmt", dates::readFormat);
      forEach(styles.get(), "cellXfs", "xf", dates::readStyle);
    }
    return dates;
  }

  /**
   * Returns the part of this type. Some writers link to one that they leave out, or the reverse.
   */
  private Optional<String> linked(Map<String, Link> links, String type) throws IOException {
    String part =
        links.values().stream()
            .filter(link -> link.type.equals(type))
            .map(Link::part)
            .findFirst()
            .orElse(folder() + type + ".xml");
    return parts.find(part).map(Source::name);
  }

  private void forEach(String part, String parent, String element, Consumer<XmlElement> action)
      throws IOException {
    try (XmlCursor xml = open(part)) {
      for (String name; (name = xml.nextStart()) != null; ) {
        if (name.equals(element) && xml.ancestors().contains(parent)) {
          action.accept(xml.read());
        }
      }
    }
  }

  private XmlCursor open(String part) throws IOException {
    Source source =
        parts.find(part).orElseThrow(() -> new IOException("the workbook lacks its part " + part));
    return XmlCursor.open(source.encodedAs(null));
  }

  private String folder() {
    return mainPart.substring(0, mainPart.lastIndexOf('/') + 1);
  }

  private String resolve(String target) {
    Deque<String> path = new ArrayDeque<>();
    Stream.of((target.startsWith("/") ? target : folder() + target).split("/"))
        .filter(step -> !step.isEmpty() && !step.equals("."))
        .forEach(
            step -> {
              if (step.equals("..")) {
                path.pollLast();
              } else {
                path.addLast(step);
              }
            });
    return String.join("/", path);
  }
}
