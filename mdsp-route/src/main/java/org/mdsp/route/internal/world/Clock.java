package org.mdsp.route.internal.world;

import com.google.common.collect.ImmutableSortedMap;
import java.math.BigDecimal;
import java.util.Map;
import org.mdsp.model.internal.TimeNotation;

/**
 * How a route writes its times.
 *
 * @param offsets the seconds from UTC that hold from each time on
 */
public record Clock(TimeNotation kind, ImmutableSortedMap<Long, Integer> offsets) {
  public static final Clock SECONDS = new Clock(TimeNotation.NUMBER, ImmutableSortedMap.of());

  /** Only one notation has offsets, so two clocks that write alike are equal. */
  public Clock {
    offsets = kind == TimeNotation.OFFSET ? offsets : ImmutableSortedMap.of();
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
