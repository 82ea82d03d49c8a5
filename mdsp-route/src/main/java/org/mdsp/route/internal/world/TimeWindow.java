package org.mdsp.route.internal.world;

import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;
import org.mdsp.route.Order;

/** When a handover may begin, in the route's seconds. An end that is missing is infinite. */
public record TimeWindow(double opens, double closes) {
  public static final TimeWindow ALWAYS =
      new TimeWindow(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  public static TimeWindow of(Order order) {
    return new TimeWindow(order.windowStart(), order.windowEnd());
  }

  /** With each end that it has put through a function. */
  public TimeWindow map(DoubleUnaryOperator change) {
    return new TimeWindow(
        Double.isFinite(opens) ? change.applyAsDouble(opens) : opens,
        Double.isFinite(closes) ? change.applyAsDouble(closes) : closes);
  }

  /** In words, such as "from 09:00:00 to 11:00:00". It is empty for a window with no end at all. */
  public String spell(LongFunction<String> time) {
    return ((Double.isFinite(opens) ? "from " + time.apply((long) Math.ceil(opens)) : "")
            + (Double.isFinite(closes) ? " until " + time.apply((long) Math.floor(closes)) : ""))
        .strip();
  }
}
