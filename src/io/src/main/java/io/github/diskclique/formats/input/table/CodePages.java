package io.github.diskclique.formats.input.table;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The two ways in which a Shapefile names the character set of its attributes. */
final class CodePages {
  /**
   * The language drivers of each code page. Those of Windows-1252 are left out: programs write them
   * by default, even over UTF-8, and undeclared text is read as whichever of the two it is.
   */
  private static final Map<String, Set<Integer>> DRIVERS =
      Map.ofEntries(
          Map.entry("437", Set.of(0x01, 0x09, 0x0B, 0x0D, 0x0F, 0x11, 0x15, 0x18, 0x19, 0x1B)),
          Map.entry("737", Set.of(0x6A, 0x86)),
          Map.entry(
              "850", Set.of(0x02, 0x0A, 0x0E, 0x10, 0x12, 0x14, 0x16, 0x1A, 0x1D, 0x25, 0x37)),
          Map.entry("852", Set.of(0x1F, 0x22, 0x23, 0x40, 0x64, 0x87)),
          Map.entry("857", Set.of(0x6B, 0x88)),
          Map.entry("860", Set.of(0x24)),
          Map.entry("861", Set.of(0x67)),
          Map.entry("863", Set.of(0x1C, 0x6C)),
          Map.entry("865", Set.of(0x08, 0x17, 0x66)),
          Map.entry("866", Set.of(0x26, 0x65)),
          Map.entry("874", Set.of(0x50, 0x7C)),
          Map.entry("932", Set.of(0x13, 0x7B)),
          Map.entry("936", Set.of(0x4D, 0x7A)),
          Map.entry("949", Set.of(0x4E, 0x79)),
          Map.entry("950", Set.of(0x4F, 0x78)),
          Map.entry("1250", Set.of(0xC8)),
          Map.entry("1251", Set.of(0xC9)),
          Map.entry("1253", Set.of(0xCB)),
          Map.entry("1254", Set.of(0xCA)),
          Map.entry("1255", Set.of(0x7D)),
          Map.entry("1256", Set.of(0x7E)),
          Map.entry("1257", Set.of(0xCC)),
          Map.entry("x-MacRoman", Set.of(0x04)),
          Map.entry("x-MacCyrillic", Set.of(0x96)),
          Map.entry("x-MacCentralEurope", Set.of(0x97)),
          Map.entry("x-MacGreek", Set.of(0x98)),
          Map.entry("Kamenicky", Set.of(0x68)),
          Map.entry("Mazovia", Set.of(0x69)));

  /** Windows's numbers that Java does not know, and a name that Windows gives to a wider set. */
  private static final Map<String, String> ALIASES =
      Map.of(
          "65001", "UTF-8",
          "28591", "ISO-8859-1",
          "28592", "ISO-8859-2",
          "28595", "ISO-8859-5",
          "28605", "ISO-8859-15",
          "20866", "KOI8-R",
          "54936", "GB18030",
          "GB2312", "GBK");

  private CodePages() {}

  /** Returns the name of the code page for the byte in the header of a .dbf file. */
  static Optional<String> ofDriver(int driver) {
    return DRIVERS.entrySet().stream()
        .filter(page -> page.getValue().contains(driver))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /**
   * Reads a name as GIS programs write it: "UTF-8", "1251", "ANSI 1251", "ISO 88592", "LDID/78".
   */
  static Optional<Charset> named(String name) {
    String upper = name.toUpperCase(Locale.ROOT);
    if (upper.matches("LDID/\\d{1,3}")) {
      return ofDriver(Integer.parseInt(upper.substring("LDID/".length())))
          .flatMap(CodePages::named);
    }
    String bare =
        upper
            .replaceFirst("^(ANSI|OEM|CP|WINDOWS)[ _-]?(?=\\d)", "")
            .replaceFirst("^(ISO)?[ _-]?8859[ _-]?", "ISO-8859-")
            .replace(' ', '-');
    return Stream.of(ALIASES.getOrDefault(bare, bare), "windows-" + bare, "cp" + bare)
        .filter(candidate -> candidate.matches("[A-Za-z][\\w-]*") && Charset.isSupported(candidate))
        .findFirst()
        .map(Charset::forName);
  }
}
