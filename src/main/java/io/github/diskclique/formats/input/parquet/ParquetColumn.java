package io.github.diskclique.formats.input.parquet;

import io.github.diskclique.formats.input.value.InputLimits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;

/**
 * A leaf of a Parquet schema.
 *
 * @param index its place among the leaves
 * @param path the names from the top-level field down, less those that only spell out a list
 * @param maxDefinition the number of optional fields and lists on the way
 * @param lists for each list on the way, the definition level from which it has an item
 */
record ParquetColumn(
    int index, List<String> path, SchemaElement element, int maxDefinition, List<Integer> lists) {

  /** Returns the leaves of a schema, which is stored depth first. */
  static List<ParquetColumn> leavesOf(List<SchemaElement> schema) throws IOException {
    Iterator<SchemaElement> elements = schema.iterator();
    List<ParquetColumn> leaves = new ArrayList<>();
    new ParquetColumn(0, List.of(), next(elements), 0, List.of())
        .descend(elements, leaves, 0, false);
    return leaves;
  }

  /** Returns the path with dots between, as for the nested members of JSON. */
  String name() {
    return String.join(".", path);
  }

  private void descend(
      Iterator<SchemaElement> elements, List<ParquetColumn> leaves, int depth, boolean isInList)
      throws IOException {
    InputLimits.checkNesting(depth);
    if (depth > 0 && element.getNum_children() == 0 && element.isSetType()) {
      leaves.add(this);
      InputLimits.checkColumns(leaves.size());
    }
    boolean isList =
        element.getConverted_type() == ConvertedType.LIST
            || element.getConverted_type() == ConvertedType.MAP;
    boolean hidesChildsName = isList || (isInList && element.getNum_children() == 1);
    for (int i = 0; i < element.getNum_children(); i++) {
      SchemaElement child = next(elements);
      FieldRepetitionType repetition = child.getRepetition_type();
      int definition = maxDefinition + (repetition == FieldRepetitionType.REQUIRED ? 0 : 1);
      new ParquetColumn(
              leaves.size(),
              hidesChildsName && depth > 0 ? path : with(path, child.getName()),
              child,
              definition,
              repetition == FieldRepetitionType.REPEATED ? with(lists, definition) : lists)
          .descend(elements, leaves, depth + 1, isList);
    }
  }

  private static SchemaElement next(Iterator<SchemaElement> elements) throws IOException {
    if (!elements.hasNext()) {
      throw new IOException("the Parquet schema is damaged");
    }
    return elements.next();
  }

  private static <T> List<T> with(List<T> items, T last) {
    return Stream.concat(items.stream(), Stream.of(last)).toList();
  }
}
