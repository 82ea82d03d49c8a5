package org.mdsp.route.internal.world;

import com.google.common.collect.ImmutableSortedMap;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.mdsp.model.internal.TimeNotation;

/**
 * How a route writes its times.
 *
 * @param offsets the seconds from UTC that hold from each time on
 */
public record Clock(TimeNotation kind, ImmutableSortedMap<Long, Integer> offsets, Origin origin) {
  /**
   * What else the route's file says of its times, for those of other files to be set against them.
   *
   * @param zone that which a header names, for times without an offset
   * @param moved the seconds that were added to the file's own, where it counts plain ones and was
   *     given a start
   * @param dateIsGuessed whether its day and month could be swapped
   */
  public record Origin(Optional<ZoneId> zone, OptionalDouble moved, boolean dateIsGuessed) {
    public static final Origin PLAIN = new Origin(Optional.empty(), OptionalDouble.empty(), false);
  }

  public static final Clock SECONDS =
      new Clock(TimeNotation.NUMBER, ImmutableSortedMap.of(), Origin.PLAIN);

  /** Only one notation has offsets. */
  public Clock {
    offsets = kind == TimeNotation.OFFSET ? offsets : ImmutableSortedMap.of();
  }

  public boolean writesLike(Clock other) {
    return kind == other.kind && offsets.equals(other.offsets);
  }

  /** The time zone of the route at one of its times, if the file says. */
  public Optional<ZoneId> zone(long time) {
    return kind == TimeNotation.OFFSET
        ? Optional.of(ZoneOffset.ofTotalSeconds(offset(time)))
        : origin.zone;
  }

  public String spell(long time) {
    return kind.spell(BigDecimal.valueOf(time), offset(time));
  }

  public boolean isDated() {
    return kind == TimeNotation.LOCAL || kind == TimeNotation.OFFSET;
  }

  /** The seconds from UTC at a time. One before the route has those of the route's start. */
  public int offset(long time) {
    Map.Entry<Long, Integer> floor = offsets.floorEntry(time);
    Map.Entry<Long, Integer> offset = floor != null ? floor : offsets.firstEntry();
    return offset == null ? 0 : offset.getValue();
  }

  /** The local date of a time, in days from 1970. */
  public long localDay(long time) {
    return Math.floorDiv(time + offset(time), TimeNotation.DAY);
  }
}
