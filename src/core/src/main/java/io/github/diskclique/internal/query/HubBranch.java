package io.github.diskclique.internal.query;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.search.HubBox;
import io.github.diskclique.internal.search.HubSearch;
import io.github.diskclique.internal.search.SiteClique;
import java.util.ArrayList;
import java.util.List;

/** The cliques whose hub is in a rectangle, of which nothing is stored. */
sealed interface HubBranch extends Branch {
  /** A rectangle whose candidates are still to be read. */
  record Unread(Box hubs, long bound) implements HubBranch {
    @Override
    public boolean needsSearch() {
      return true;
    }

    @Override
    public List<Branch> refine(Scope scope, long floor) {
      scope.source().countLiveSearch();
      HubBox read = HubBox.read(scope.source(), scope.area(), hubs, bound);
      return opened(List.of(scope.untaken(read)), floor);
    }
  }

  /** A rectangle that is halved, or searched once it is a leaf. */
  record Read(HubBox hubs, long bound) implements HubBranch {
    @Override
    public boolean needsSearch() {
      return hubs.isLeaf();
    }

    @Override
    public List<Branch> refine(Scope scope, long floor) {
      HubBox left = scope.untaken(hubs);
      if (left.bound() < bound) {
        return opened(List.of(left), floor);
      }
      if (!needsSearch()) {
        return opened(left.halves(), floor);
      }
      SiteClique best = HubSearch.best(left.atMost(bound), floor, scope.deadline());
      if (best.weight() > 0) {
        return List.of(new Solved(best, List.of(new Read(left, Math.min(bound, best.weight())))));
      }
      return floor == 0 ? List.of() : List.of(new Read(left, Math.min(bound, floor)));
    }
  }

  /** A clique in hand, and the branches that it stands for until one of its sites is taken. */
  record Solved(SiteClique clique, List<Branch> behind) implements HubBranch {
    @Override
    public long bound() {
      return clique.weight();
    }

    @Override
    public List<Branch> refine(Scope scope, long floor) {
      return behind;
    }
  }

  /** Returns the rectangles' branches, and any clique over the floor that they show at once. */
  private static List<Branch> opened(List<HubBox> parts, long floor) {
    List<Branch> branches = new ArrayList<>();
    for (HubBox part : parts) {
      if (part.depth() > floor) {
        branches.add(new Solved(part.pierced(), List.of()));
      }
      if (part.bound() > 0) {
        branches.add(new Read(part, part.bound()));
      }
    }
    return branches;
  }
}
