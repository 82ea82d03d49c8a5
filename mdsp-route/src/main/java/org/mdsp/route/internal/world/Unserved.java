package org.mdsp.route.internal.world;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.mdsp.io.internal.Text;
import org.mdsp.route.Exchange;
import org.mdsp.route.Flight;
import org.mdsp.route.Order;
import org.mdsp.route.Plan;

/**
 * An order that is not flown.
 *
 * @param detail the figure or the zone behind the reason, in words; it may be empty
 * @param considered the order's cheapest flight, if the rules leave it any
 * @param cutShort whether the search was stopped while its bound still left room for this order
 * @param also a further rule that would be in the way without this one
 * @param exchange the cheapest way that was found to serve it even so
 */
public record Unserved(
    Order order,
    Plan.Reason reason,
    String detail,
    Optional<Flight> considered,
    boolean cutShort,
    Optional<Unserved> also,
    Optional<Exchange> exchange) {
  private static final String CUT_SHORT =
      "the search was cut short, and a longer one may find room for it";

  public Unserved(Order order, Plan.Reason reason, String detail, Optional<Flight> considered) {
    this(order, reason, detail, considered, false, Optional.empty(), Optional.empty());
  }

  public Unserved and(Unserved further) {
    return new Unserved(
        order, reason, detail, considered, cutShort, Optional.of(further), exchange);
  }

  /** What would have to change, after the detail if there is one. */
  public String explanation(RouteWords words) {
    String wanted =
        reason == Plan.Reason.OUTSIDE_WINDOW
            ? "wanted " + TimeWindow.of(order).spell(words::time)
            : "";
    String lead = exchange.map(each -> inWords(each, words)).orElse(wanted + detail);
    if (exchange.isPresent() && !cutShort) {
      return lead;
    }
    return (lead.isEmpty() ? "" : lead + "; ")
        + (cutShort ? CUT_SHORT : remedy(reason))
        + also.map(further -> "; but that alone will not do, since " + further.explanation(words))
            .orElse("");
  }

  /** As in "fly it from Mill Lane at 10:02:00 in place of vet, for 3 less". */
  public static String inWords(Exchange exchange, RouteWords words) {
    long launch = exchange.flight().launch();
    OptionalInt stop = words.route().stopAt(launch);
    List<String> ids = Lists.transform(exchange.replaced(), flight -> flight.order().id());
    int sign = exchange.cost().signum();
    return "fly it "
        + (stop.isPresent() ? "from " + words.stop(stop.getAsInt()) + " " : "")
        + "at "
        + words.time(launch)
        + (ids.isEmpty() ? " as well" : " in place of " + String.join(" and ", ids))
        + ", for "
        + (sign == 0
            ? "the same reward"
            : Text.number(exchange.cost().abs()) + (sign > 0 ? " less" : " more"));
  }

  /** What would have to change, or what stands in the way. */
  private static String remedy(Plan.Reason reason) {
    return switch (reason) {
      case NO_PLACE -> "give it coordinates";
      case TOO_HEAVY -> "it needs an aircraft that lifts more";
      case UNREACHABLE -> "the route must pass nearer, or last longer";
      case OUTSIDE_WINDOW -> "its window must be wider, or the truck near it then";
      case NO_FLY -> "every flight to it touches a zone";
      case EXCEEDS_BATTERY -> "it needs a larger battery, or a route that passes nearer";
      case NOT_SELECTED -> "it needs another drone or battery, or a higher reward";
    };
  }

  /** A reason as the formats for programs spell it. */
  public static String label(Plan.Reason reason) {
    return reason.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A reason as tables and pages spell it. */
  public static String words(Plan.Reason reason) {
    return reason == Plan.Reason.NO_FLY ? label(reason) : label(reason).replace('-', ' ');
  }

  /** The ids that are left for one reason. The remedy of a lone order has its detail too. */
  public record Group(Plan.Reason reason, List<String> ids, String remedy) {}

  public static List<Group> byReason(List<Unserved> unserved, RouteWords words) {
    List<Group> groups = new ArrayList<>();
    for (Plan.Reason reason : Plan.Reason.values()) {
      List<Unserved> own = unserved.stream().filter(left -> left.reason == reason).toList();
      if (!own.isEmpty()) {
        String ofAll =
            own.stream().anyMatch(Unserved::cutShort)
                ? "the search was cut short, and a longer one may find room for some"
                : remedy(reason);
        List<String> twice =
            own.stream()
                .filter(left -> left.also.isPresent())
                .map(left -> Text.quote(left.order.id()))
                .toList();
        String besides =
            twice.isEmpty() ? "" : "; every flight to " + Text.some(twice) + " also touches a zone";
        String remedy = own.size() == 1 ? own.get(0).explanation(words) : ofAll + besides;
        groups.add(new Group(reason, own.stream().map(left -> left.order.id()).toList(), remedy));
      }
    }
    return groups;
  }
}
