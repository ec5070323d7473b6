package io.github.diskclique.internal.store;

import io.github.diskclique.internal.geometry.Period;
import io.github.diskclique.internal.geometry.Sites;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The radii, heights and times of a tile's sites. Each is a block of doubles, or is absent. */
public final class SiteDetails {
  /** The sections of these blocks. */
  public static final List<Section> SECTIONS =
      List.of(Section.RADII, Section.HEIGHTS, Section.TIMES);

  private record Column(ByteBuffer in, int at) {
    static @Nullable Column of(Blocks blocks, SectionTable.BlockRun run, int tile) {
      long offset = run.count() == 0 ? 0 : blocks.locate(run.block(tile));
      return offset == 0 ? null : new Column(blocks.buffer(offset), blocks.position(offset));
    }
  }

  private final @Nullable Column radii;
  private final @Nullable Column heights;
  private final @Nullable Column times;

  SiteDetails(Blocks blocks, SectionTable sections, int tile) {
    this.radii = Column.of(blocks, sections.run(Section.RADII), tile);
    this.heights = Column.of(blocks, sections.run(Section.HEIGHTS), tile);
    this.times = Column.of(blocks, sections.run(Section.TIMES), tile);
  }

  /** Encodes one section's block for a tile's sites. */
  public static ByteBuffer encode(Section section, Sites own) {
    IntToDoubleFunction value =
        section == Section.RADII ? own::radius : section == Section.HEIGHTS ? own::z : own::time;
    ByteBuffer out = Bytes.allocate((long) Double.BYTES * own.size());
    IntStream.range(0, own.size()).mapToDouble(value).forEach(out::putDouble);
    return out.flip();
  }

  double radius(int place) {
    return read(radii, place);
  }

  double z(int place) {
    return read(heights, place);
  }

  double time(int place) {
    return read(times, place);
  }

  /** Returns those of some places, each given as a bit, whose times are in a period. */
  long during(Period period, long places) {
    long outside = 0;
    for (long bits = places; bits != 0; bits &= bits - 1) {
      int place = Long.numberOfTrailingZeros(bits);
      double time = time(place);
      outside |=
          (Bytes.signOf(time - period.first()) | Bytes.signOf(period.last() - time))
              >>> 63
              << place;
    }
    return places & ~outside;
  }

  private static double read(@Nullable Column column, int place) {
    return column == null ? 0 : column.in.getDouble(column.at + Double.BYTES * place);
  }
}
