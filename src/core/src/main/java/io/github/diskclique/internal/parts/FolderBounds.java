package io.github.diskclique.internal.parts;

import io.github.diskclique.internal.geometry.Area;
import io.github.diskclique.internal.query.Bounds;
import io.github.diskclique.internal.query.Branch;
import io.github.diskclique.internal.query.Scope;
import io.github.diskclique.internal.query.TileBranch;
import io.github.diskclique.internal.query.TreeBranch;
import io.github.diskclique.internal.query.WindowLookup;
import io.github.diskclique.internal.search.LocalSearch;
import io.github.diskclique.internal.search.SiteClique;
import io.github.diskclique.internal.store.CliqueTree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * The bounds of a folder: the manifest's best clique for each part, and beneath it that part's own
 * bounds. They hold, since every clique lies whole in the part that owns its first site.
 */
public final class FolderBounds implements Bounds {
  private final IndexFolder folder;
  private final CliqueTree tree;
  private final WindowLookup windows;

  public FolderBounds(IndexFolder folder) {
    this.folder = folder;
    this.tree = folder.tree();
    this.windows = new FolderLookup(folder);
  }

  @Override
  public List<Branch> branches(Scope scope) {
    return TreeBranch.roots(tree, scope, this::openPart);
  }

  @Override
  public LocalSearch.Kind searchFor(Area area) {
    return LocalSearch.Kind.SLAB;
  }

  @Override
  public IntToLongFunction tileCeilings() {
    return folder.byTile(part -> part.bounds.tileCeilings());
  }

  @Override
  public WindowLookup windows() {
    return windows;
  }

  private List<Branch> openPart(Scope scope, int node) {
    OpenPart part = folder.part(tree.leaf(node));
    return adopt(scope, tree.leaf(node), part.bounds.branches(scope.over(part.file)));
  }

  /**
   * Turns a part's branches into the folder's. The part knows nothing of what the scope has taken
   * or left out, so its cliques are checked here, and every search is one of the folder's tiles.
   */
  private List<Branch> adopt(Scope scope, int part, List<Branch> branches) {
    List<Branch> adopted = new ArrayList<>();
    for (Branch branch : branches) {
      if (!(branch instanceof TileBranch leaf)) {
        adopted.add(new InnerBranch(this, part, branch));
      } else if (folder.part(part).ownership().ownsAnyOf(leaf.tile())) {
        int tile = folder.tileOf(part, leaf.tile());
        SiteClique clique = folder.renumber(part, leaf.clique());
        adopted.addAll(
            clique.weight() > 0 && scope.admits(clique)
                ? TileBranch.solved(tile, clique)
                : TileBranch.unsolved(tile, leaf.bound()));
      }
    }
    return adopted;
  }

  /** A branch of one part's own bounds, which has not yet come down to a tile. */
  private record InnerBranch(FolderBounds bounds, int part, Branch branch) implements Branch {
    @Override
    public long bound() {
      return branch.bound();
    }

    @Override
    public List<Branch> refine(Scope scope, long floor) {
      Scope inPart = scope.over(bounds.folder.part(part).file);
      return bounds.adopt(scope, part, branch.refine(inPart, floor));
    }
  }
}
