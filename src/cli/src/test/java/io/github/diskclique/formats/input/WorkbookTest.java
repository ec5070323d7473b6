package io.github.diskclique.formats.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.diskclique.cli.Reading;
import io.github.diskclique.formats.input.table.DataFile;
import io.github.diskclique.formats.input.table.ReadOptions;
import io.github.diskclique.formats.input.table.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of xlsx. */
class WorkbookTest {
  static final String SITES =
      "<row><c t='s'><v>0</v></c><c t='str'><v>x</v></c><c t='str'><v>y</v></c><c r='AB1' t='str'><v>day</v></c></row>"
          + "<row r='7'><c t='s'><v>1</v></c><c><f t='shared' ref='B7:B9' si='0'>ATAN2(C7,1)</f><v>1</v></c><c><v>2</v></c><c r='AB7' s='1'><v>45322</v></c></row>"
          + "<row><c r='B8'><f t='shared' si='0'/><v>3</v></c><c><v>4</v></c><c r='AB8' t='d' s='1'><v>2024-02-01</v></c></row>"
          + "<row><c r='E9'><f>1</f></c><c r='AB9' s='1'><v>45322</v></c></row>";

  @TempDir Path folder;

  static Map<String, String> parts(String rows, boolean from1904) {
    String space = BinaryFiles.SHEET_NAMESPACE;
    Map<String, String> parts = BinaryFiles.workbook(Map.of("Sites", ""));
    parts.put(
        "xl/workbook.xml",
        parts
            .get("xl/workbook.xml")
            .replace("<sheets>", "<workbookPr date1904='" + from1904 + "'/><sheets>"));
    parts.put(
        "xl/sharedStrings.xml",
        "<sst "
            + space
            + "><si><t>name</t></si><si><r><rPr/><t xml:space='preserve'>Main </t></r><r><t>St</t></r><rPh><t>mein</t></rPh></si><si><t>A_x005F_x0041_</t></si></sst>");
    parts.put(
        "xl/styles.xml",
        """
        <styleSheet %s><numFmts><numFmt numFmtId='164' formatCode='[$-409]dd\\.mm\\.yyyy hh:mm'/>
        <numFmt numFmtId='165' formatCode='[Red]0.0" days"\\m'/><numFmt numFmtId='166' formatCode='[h]:mm:ss'/><numFmt numFmtId='167' formatCode=';;;'/></numFmts>
        <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>
        <cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='166'/><xf numFmtId='167'/></cellXfs></styleSheet>"""
            .formatted(space));
    parts.put(
        "xl/worksheets/sheet1.xml",
        "<worksheet " + space + "><sheetData>" + rows + "</sheetData></worksheet>");
    return parts;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <c><v>45322</v></c>                                    | false | 45322
          <c><v>9007199254740991    </v></c>                     | false | 9007199254740991
          <c><v>1.1000000000000001E-3</v></c>                    | false | 0.0011
          <c s='1'><v>45322</v></c>                              | false | 2024-01-31
          <c s='1'><v>43860</v></c>                              | true  | 2024-01-31
          <c s='1'><v>59</v></c>                                 | false | 1900-02-28
          <c s='1'><v>61</v></c>                                 | false | 1900-03-01
          <c s='1'><v>-3</v></c>                                 | false | -3
          <c s='2'><v>45322.520833333336</v></c>                 | false | 2024-01-31T12:30:00
          <c s='2'><v>0.75</v></c>                               | false | 18:00:00
          <c s='3'><v>45322</v></c>                              | false | 45322
          <c s='4'><v>2.5</v></c>                                | false | 2.5
          <c t='d' s='2'><v>2024-01-31T06:00:00Z</v></c>         | false | 2024-01-31T06:00:00Z
          <c t='d' s='2'><v>12:30:00</v></c>                     | false | 12:30:00
          <c s='2'><v>45322.52083622685</v></c>                  | false | 2024-01-31T12:30:00.25
          <c s='5'><v>7</v></c>                                  | false | 7
          <c t='s'><v>2</v></c>                                  | false | A_x0041_
          <c t='b'><v>1</v></c>                                  | false | TRUE
          <c t='e'><f>NA()</f><v>#N/A</v></c>                    | false | #N/A
          <c t='s'><v>1</v></c>                                  | false | Main St
          <c t='str'><v>a_x0024_b</v></c>                        | false | a$b
          <c t='inlineStr'><is><t>A_x005F_x0041_</t></is></c>    | false | A_x0041_
          """)
  void aCellGivesItsValue(String cell, boolean from1904, String text) throws IOException {
    try (DataFile file = new DataFile(ReadOptions.DEFAULT);
        Table sheet = file.layers(write("<row>" + cell + "</row>", from1904)).get(0).open()) {
      Object value = sheet.next().cell(0);

      assertThat(value).hasToString(text);
    }
  }

  @Test
  void cellsKeepTheirPlacesAndFormulasTheirSavedValues() throws IOException {
    Path file = write(SITES, false);

    Reading reading = Reading.of(file, "");

    assertThat(reading.text()).isEqualTo("1 1 2 1 | 2 3 4 1");

    assertThat(Reading.of(file, "--id name --where day=2024-01-31").text())
        .isEqualTo("Main St 1 2 1");
    assertThat(Reading.of(file, "--where day=2024-02-01").text()).isEqualTo("2 3 4 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<c><f>1</f></c>", "<c><f>1</f><v/></c>"})
  void anUnsavedFormulaIsRefusedInACellInUse(String formula) throws IOException {
    Path file = write(SITES + "<row><c/>" + formula + formula + "</row>", false);

    assertThatThrownBy(() -> Reading.of(file, "--skip-invalid"))
        .hasMessageContaining("row 10: a formula has no saved value");
  }

  private Path write(String rows, boolean from1904) throws IOException {
    return Files.write(folder.resolve("book.xlsx"), BinaryFiles.zip(parts(rows, from1904)));
  }
}
