package io.github.diskclique.internal.parts;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.search.Bounds;
import io.github.diskclique.internal.search.Scope;
import io.github.diskclique.internal.store.CliqueTree;
import io.github.diskclique.internal.store.Witness;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The bounds of a folder: the manifest's best clique for each part, and beneath it that part's own
 * bounds. They hold, since every clique lies whole in the part that owns its first site. A part
 * that cannot win is never opened.
 */
public final class FolderBounds implements Bounds {
  private final IndexFolder folder;
  private final CliqueTree tree;
  private final CliqueTree.LeafReader parts;

  public FolderBounds(IndexFolder folder) {
    this.folder = folder;
    this.tree = folder.tree();
    this.parts =
        (node, minX, minY, maxX, maxY, floor, witness) ->
            Math.max(
                floor, folder.part(tree.leaf(node)).bounds.cliqueNumber(minX, minY, maxX, maxY));
  }

  @Override
  public long cliqueNumber(double minX, double minY, double maxX, double maxY) {
    return tree.heaviest(parts, minX, minY, maxX, maxY, 0, null);
  }

  @Override
  public boolean tightensAsItIsHalved() {
    return true;
  }

  @Override
  public Bound lookUp(Box hubs, Box window, long floor, Scope scope) {
    Bound[] best = {new Bound(floor, null)};
    CliqueTree.LeafReader ask =
        (node, minX, minY, maxX, maxY, toBeat, witness) -> {
          best[0] = best[0].max(inPart(tree.leaf(node), hubs, window, toBeat, scope));
          return best[0].weight();
        };
    Witness inside = new Witness();
    return tree.heaviest(ask, window, floor, inside) > best[0].weight()
        ? inPart(tree.leaf(inside.node()), hubs, window, floor, scope)
        : best[0];
  }

  private Bound inPart(int part, Box hubs, Box window, long floor, Scope scope) {
    Bound bound = folder.part(part).bounds.lookUp(hubs, window, floor, scope);
    Known own = bound.clique();
    if (own == null) {
      return bound;
    }
    Supplier<int @Nullable []> renumbered =
        () -> {
          int[] members = own.members().get();
          return members == null ? null : folder.renumber(part, members);
        };
    return new Bound(bound.weight(), new Known(own.weight(), own.box(), true, renumbered));
  }
}
