package io.github.diskclique.internal.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Says which blocks each section of a file has. Immutable. */
public final class SectionTable {
  private static final int ENTRY = 16;
  private static final int TAG_LENGTH = 4;

  /**
   * The blocks of one section.
   *
   * @param stride 1, but for the sites and steps of format 1, which alternate
   */
  record BlockRun(int first, int count, int stride) {
    static final BlockRun NONE = new BlockRun(0, 0, 1);

    int block(int index) {
      return first + index * stride;
    }
  }

  private final Map<Section, BlockRun> runs;

  SectionTable(Map<Section, BlockRun> runs) {
    this.runs = new EnumMap<>(runs);
  }

  /** Format 1 has no table of sections: its blocks are numbered by arithmetic. */
  static SectionTable ofFormatOne(Contents contents) {
    int ids = (int) contents.blockCount(Section.IDS);
    int tiles = contents.tileCount();
    int table = Math.toIntExact(contents.blockCount(Section.TABLE));
    return new SectionTable(
        Map.of(
            Section.IDS, new BlockRun(0, ids, 1),
            Section.SITES, new BlockRun(ids, tiles, 2),
            Section.STEPS, new BlockRun(ids + 1, tiles, 2),
            Section.TILE_TREE, new BlockRun(ids + 2 * tiles, 1, 1),
            Section.TABLE, new BlockRun(ids + 2 * tiles + 1, table, 1)));
  }

  static int length(int sectionCount) {
    return Integer.BYTES + sectionCount * ENTRY;
  }

  /** Reads the table, and refuses a required section that this release does not know. */
  static SectionTable decode(ByteBuffer in, String name) {
    Map<Section, BlockRun> runs = new EnumMap<>(Section.class);
    for (int left = in.getInt(); left > 0; left--) {
      byte[] letters = new byte[TAG_LENGTH];
      in.get(letters);
      String tag = new String(letters, US_ASCII);
      boolean required = in.getInt() != 0;
      BlockRun run = new BlockRun(in.getInt(), in.getInt(), 1);
      Optional<Section> known =
          Arrays.stream(Section.values()).filter(section -> section.tag.equals(tag)).findFirst();
      if (known.isEmpty() && required) {
        throw IndexHeader.unknown(name, "the section " + tag.replaceAll("[^ -~]", "?").strip());
      }
      known.ifPresent(section -> runs.put(section, run));
    }
    return new SectionTable(runs);
  }

  void encode(ByteBuffer out) {
    out.putInt(runs.size());
    runs.forEach(
        (section, run) -> {
          out.put(section.tag.getBytes(US_ASCII));
          out.putInt(section.need == Section.Need.REQUIRED ? 1 : 0);
          out.putInt(run.first).putInt(run.count);
        });
  }

  Set<Section> listed() {
    return runs.keySet();
  }

  /** Returns a section's blocks, of which one that is absent has none. */
  BlockRun run(Section section) {
    return runs.getOrDefault(section, BlockRun.NONE);
  }

  /** Returns whether each section has the blocks that the contents need, within so many. */
  boolean fits(Contents contents, int blockCount) {
    return Arrays.stream(Section.values())
        .allMatch(
            section -> {
              BlockRun run = run(section);
              return run.first >= 0
                  && run.count >= contents.blockCount(section)
                  && run.first + (run.count - 1L) * run.stride < blockCount;
            });
  }

  /** Names a block for an error message. */
  String describe(int block) {
    for (Section section : runs.keySet()) {
      BlockRun run = run(section);
      int index = (block - run.first) / run.stride;
      if (block >= run.first && index < run.count && run.block(index) == block) {
        return section.label + " " + index;
      }
    }
    return "extra block " + block;
  }
}
