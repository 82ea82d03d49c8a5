package org.mdsp.route.internal.world;

import com.google.common.collect.ImmutableSortedMap;
import java.math.BigDecimal;
import java.util.Map;
import org.mdsp.io.internal.values.Times;

/**
 * How a route writes its times.
 *
 * @param offsets the seconds from UTC that hold from each time on
 */
public record Clock(Times.Kind kind, ImmutableSortedMap<Long, Integer> offsets) {
  public static final Clock SECONDS = new Clock(Times.Kind.NUMBER, ImmutableSortedMap.of());

  public String spell(long time) {
    Map.Entry<Long, Integer> offset = offsets.floorEntry(time);
    return Times.spell(BigDecimal.valueOf(time), kind, offset == null ? 0 : offset.getValue());
  }
}
