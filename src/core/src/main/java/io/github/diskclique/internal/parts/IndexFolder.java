package io.github.diskclique.internal.parts;

import io.github.diskclique.internal.geometry.Box;
import io.github.diskclique.internal.geometry.Disks;
import io.github.diskclique.internal.geometry.Extent;
import io.github.diskclique.internal.geometry.IdLookup;
import io.github.diskclique.internal.geometry.Site;
import io.github.diskclique.internal.geometry.SiteFilter;
import io.github.diskclique.internal.geometry.SiteSource;
import io.github.diskclique.internal.geometry.Sites;
import io.github.diskclique.internal.query.IdOrder;
import io.github.diskclique.internal.store.CliqueTree;
import io.github.diskclique.internal.store.IndexHeader;
import io.github.diskclique.internal.store.Manifest;
import io.github.diskclique.internal.store.PartEntry;
import io.github.diskclique.internal.work.Deadline;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A folder of parts as one source, which has each site once: in the part that owns it. Tiles, owned
 * sites and owned points are each numbered part after part. Thread-safe.
 *
 * <p>A part is mapped when it is first needed, and held softly: what an open file keeps on the heap
 * is small, but would add up over thousands.
 */
public final class IndexFolder implements SiteSource {
  private final Path folder;
  private final Manifest manifest;
  private final IndexHeader summary;
  private final Disks disks;
  private final CliqueTree tree;
  private final int[] firstTiles;
  private final int[] firstSites;
  private final int[] firstPoints;
  private final AtomicReferenceArray<@Nullable SoftReference<OpenPart>> opened;
  private final LongAdder liveSearches = new LongAdder();

  private IndexFolder(Path folder, Manifest manifest) {
    List<PartEntry> parts = manifest.parts();
    this.folder = folder;
    this.manifest = manifest;
    this.summary = manifest.summary();
    this.disks = summary.contents().disks();
    this.tree = manifest.tree();
    this.firstTiles = Runs.ofLengths(parts.size(), i -> manifest.header(i).contents().tileCount());
    this.firstSites = Runs.ofLengths(parts.size(), i -> parts.get(i).ownSites());
    this.firstPoints = Runs.ofLengths(parts.size(), i -> parts.get(i).ownPoints());
    this.opened = new AtomicReferenceArray<>(parts.size());
  }

  /** Reads the manifest alone. */
  public static IndexFolder open(Path folder) throws IOException {
    // A link may be pointed at another folder before the last part is opened.
    Path real = folder.toRealPath();
    return new IndexFolder(real, Manifest.read(real));
  }

  /** Describes the folder as if it were one file. */
  public IndexHeader header() {
    return summary;
  }

  public int partCount() {
    return opened.length();
  }

  /** Maps every part. They outlive their files for as long as the returned list is reachable. */
  public List<?> holdParts() {
    return IntStream.range(0, partCount()).mapToObj(this::part).toList();
  }

  @Override
  public Disks disks() {
    return disks;
  }

  @Override
  public Box bounds() {
    return summary.contents().bounds();
  }

  @Override
  public int pointCount() {
    return summary.contents().pointCount();
  }

  @Override
  public long totalWeight() {
    return summary.contents().totalWeight();
  }

  @Override
  public boolean isOrderedById() {
    return true;
  }

  @Override
  public IdLookup idLookup() {
    return this::sitesWithId;
  }

  @Override
  public Object hold(int[] sites) {
    return IntStream.of(sites)
        .map(site -> Runs.holding(firstSites, site))
        .distinct()
        .mapToObj(this::part)
        .toList();
  }

  @Override
  public void countLiveSearch() {
    liveSearches.increment();
  }

  @Override
  public long liveSearches() {
    return liveSearches.sum();
  }

  @Override
  public void verify() {
    for (int part = 0; part < partCount(); part++) {
      part(part).file.verify();
    }
  }

  @Override
  public void walk(Gate gate, IntConsumer tile) {
    tree.walk(
        node ->
            tree.pointCount(node) > 0
                && gate.opens(Extent.of(tree.box(node)), tree.pointCount(node)),
        part -> part(part).ownership().walk(gate, local -> tile.accept(tileOf(part, local))));
  }

  @Override
  public void collect(int tile, SiteFilter filter, Sites into) {
    int part = Runs.holding(firstTiles, tile);
    OpenPart open = part(part);
    open.file.checkUnchanged();
    Ownership ownership = open.ownership();
    Sites stored = open.file.sitesIn(tile - firstTiles[part], filter);
    for (int i = 0; i < stored.size(); i++) {
      int rank = ownership.rankOf(stored.number(i));
      if (rank != Ownership.NOT_OWNED) {
        into.add(firstSites[part] + rank, stored.x(i), stored.y(i), stored.weight(i));
      }
    }
  }

  @Override
  public Site site(int number) {
    int part = Runs.holding(firstSites, number);
    OpenPart open = part(part);
    Site stored = open.file.site(open.ownership().siteAt(number - firstSites[part]));
    return Site.plain(number, stored.x(), stored.y(), stored.weight());
  }

  @Override
  public void forEachPoint(int site, StackVisitor visitor) {
    int part = Runs.holding(firstSites, site);
    OpenPart open = part(part);
    open.file.forEachPoint(
        open.ownership().siteAt(site - firstSites[part]),
        (point, weight) -> visitor.accept(firstPoints[part] + point, weight));
  }

  @Override
  public IntFunction<String> ids() {
    return new IdReader();
  }

  /** Every point has a value, perhaps an empty one, in every kept column. */
  @Override
  public List<String> attributeNames() {
    return part(0).file.attributeNames();
  }

  @Override
  public Map<String, String> attributes(int point) {
    int part = Runs.holding(firstPoints, point);
    return part(part).file.attributes(point - firstPoints[part]);
  }

  /** Every part has the same. */
  @Override
  public Map<String, String> properties() {
    return part(0).file.properties();
  }

  CliqueTree tree() {
    return tree;
  }

  OpenPart part(int part) {
    SoftReference<OpenPart> held = opened.get(part);
    OpenPart open = held == null ? null : held.get();
    if (open == null) {
      PartEntry entry = manifest.parts().get(part);
      open =
          new OpenPart(
              folder.resolve(entry.fileName(part)),
              manifest.header(part),
              entry.core(),
              liveSearches);
      // Of two racing threads, both must get the one that is kept, or holding it would not help.
      if (!opened.compareAndSet(part, held, new SoftReference<>(open))) {
        return part(part);
      }
    }
    return open;
  }

  /** Returns the folder's number for a tile of one part's file. */
  private int tileOf(int part, int tile) {
    return firstTiles[part] + tile;
  }

  /** Returns some sites of one part's file in the folder's numbers. */
  int[] renumber(int part, int[] inFile) {
    OpenPart open = part(part);
    Ownership ownership = open.ownership();
    int[] sites = new int[inFile.length];
    for (int i = 0; i < sites.length; i++) {
      int rank = ownership.rankOf(inFile[i]);
      sites[i] =
          rank != Ownership.NOT_OWNED
              ? firstSites[part] + rank
              : originalOf(open.file.site(inFile[i]));
    }
    return sites;
  }

  /** A part's own points are in the order of their ids, so each part takes one binary search. */
  private IntList sitesWithId(String id, Deadline deadline) {
    IntSet sites = new IntLinkedOpenHashSet();
    for (int part = 0; part < partCount(); part++) {
      deadline.check();
      OpenPart open = part(part);
      IntFunction<String> ids = open.file.ids();
      int count = firstPoints[part + 1] - firstPoints[part];
      for (int point = firstNotBefore(id, ids, count);
          point < count && ids.apply(point).equals(id);
          point++) {
        sites.add(firstSites[part] + open.siteRankOf(point));
      }
    }
    return new IntArrayList(sites);
  }

  private static int firstNotBefore(String id, IntFunction<String> sortedIds, int count) {
    int low = 0;
    for (int high = count; low < high; ) {
      int middle = (low + high) >>> 1;
      if (IdOrder.compare(sortedIds.apply(middle), id) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private int originalOf(Site copy) {
    return sitesIn(SiteFilter.of(Box.at(copy.x(), copy.y()))).number(0);
  }

  /** Keeps the reader of the latest part that it was asked about. */
  private final class IdReader implements IntFunction<String> {
    private @Nullable IntFunction<String> reader;
    private int part;

    @Override
    public String apply(int point) {
      if (reader == null || point < firstPoints[part] || point >= firstPoints[part + 1]) {
        int owner = Runs.holding(firstPoints, point);
        reader = part(owner).file.ids();
        part = owner;
      }
      return reader.apply(point - firstPoints[part]);
    }
  }
}
