package io.github.diskclique.formats.view;

import io.github.diskclique.CliqueFinder;
import io.github.diskclique.formats.input.ColumnNames;
import io.github.diskclique.formats.input.FilterAudit;
import io.github.diskclique.formats.input.RowFilter;
import io.github.diskclique.formats.input.RowValues;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.view.View;
import io.github.diskclique.internal.view.Views;
import java.util.List;
import java.util.function.Consumer;

/** {@code --where} on the attributes of an index. */
public final class Where {
  private Where() {}

  /**
   * Returns a view of the points that meet some conditions, or with none, the finder itself.
   *
   * @throws BadInputException for a column that was not kept, with a list of those that were
   */
  public static <F extends CliqueFinder> F apply(
      F finder, List<String> conditions, Consumer<String> warnings) {
    if (conditions.isEmpty()) {
      return finder;
    }
    View view = Views.of(finder);
    SiteSource source = view.engine().source();
    List<String> names = source.attributeNames();
    FilterAudit audit = new FilterAudit(RowFilter.parse(conditions, ColumnNames.kept(names)));
    AttributeMarks marks = new AttributeMarks(source);
    View kept =
        view.filter(
            (site, point, weight) ->
                audit.test(
                    new RowValues(
                        column -> source.attributes(point).get(names.get(column)), marks::of)));
    audit.report(warnings);
    return Views.showing(finder, kept);
  }
}
