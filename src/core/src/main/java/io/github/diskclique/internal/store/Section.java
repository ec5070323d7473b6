package io.github.diskclique.internal.store;

/** The kinds of section that this release knows. A section is a run of blocks with one job. */
public enum Section {
  IDS("IDS ", "ids, block", Need.REQUIRED),
  SITES("SITE", "sites of tile", Need.REQUIRED),
  RADII("RADI", "radii of tile", Need.REQUIRED),
  HEIGHTS("HGHT", "heights of tile", Need.REQUIRED),
  TIMES("TIME", "times of tile", Need.REQUIRED),
  POINT_TIMES("PTIM", "points' times of tile", Need.REQUIRED),
  FIRSTS("FRST", "cliques of tile", Need.REQUIRED),
  HUB_TREE("HUBS", "hub tree, block", Need.REQUIRED),
  MEMBERS("MEMB", "members, block", Need.REQUIRED),
  STEPS("STEP", "steps of tile", Need.REQUIRED),
  TILE_TREE("TREE", "tile tree, block", Need.REQUIRED),
  UNSOLVED("UNSV", "mark of unsolved sites, block", Need.REQUIRED),
  TABLE("TABL", "table, block", Need.OPTIONAL),
  ATTRIBUTES("ATTR", "attributes, block", Need.OPTIONAL),
  PROPERTIES("PROP", "properties, block", Need.OPTIONAL),
  ID_TABLE("IDHT", "id table, block", Need.OPTIONAL),
  SHEETS("SHET", "squares, sheet", Need.OPTIONAL),
  SHEET_TREE("SHTR", "sheet tree, block", Need.OPTIONAL);

  /** Whether a reader that does not know a section can still give right answers. */
  enum Need {
    OPTIONAL,
    REQUIRED
  }

  /** Four ASCII characters. */
  final String tag;

  /** Names one of its blocks in an error, when the block's number is added. */
  final String label;

  final Need need;

  Section(String tag, String label, Need need) {
    this.tag = tag;
    this.label = label;
    this.need = need;
  }
}
