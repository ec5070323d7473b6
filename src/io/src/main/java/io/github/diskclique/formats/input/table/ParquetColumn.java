package io.github.diskclique.formats.input.table;

import io.github.diskclique.formats.input.value.InputLimits;
import java.util.ArrayList;
import java.util.List;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.Type;

/**
 * A leaf of a Parquet schema.
 *
 * @param path the names from the top-level field down, less those that only spell out a list
 * @param lists for each list on the way, the definition level from which it has an item
 */
record ParquetColumn(ColumnDescriptor descriptor, List<String> path, List<Integer> lists) {
  static ParquetColumn of(ColumnDescriptor leaf, MessageType schema) {
    InputLimits.checkNesting(leaf.getPath().length);
    List<String> path = new ArrayList<>();
    List<Integer> lists = new ArrayList<>();
    Type field = schema;
    int definition = 0;
    boolean isInList = false;
    for (String name : leaf.getPath()) {
      LogicalTypeAnnotation kind = field.getLogicalTypeAnnotation();
      boolean isList =
          LogicalTypeAnnotation.listType().equals(kind)
              || LogicalTypeAnnotation.mapType().equals(kind);
      if (!isList && !(isInList && field.asGroupType().getFieldCount() == 1)) {
        path.add(name);
      }
      isInList = isList;
      field = field.asGroupType().getType(name);
      definition += field.isRepetition(Type.Repetition.REQUIRED) ? 0 : 1;
      if (field.isRepetition(Type.Repetition.REPEATED)) {
        lists.add(definition);
      }
    }
    return new ParquetColumn(leaf, path, lists);
  }

  /** Returns the path with dots between, as for the nested members of JSON. */
  String name() {
    return String.join(".", path);
  }

  PrimitiveType type() {
    return descriptor.getPrimitiveType();
  }
}
