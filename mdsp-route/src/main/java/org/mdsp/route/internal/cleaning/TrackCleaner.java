package org.mdsp.route.internal.cleaning;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.route.internal.world.Clock;
import org.mdsp.route.internal.world.Geodesy;
import org.mdsp.route.internal.world.Stops;
import org.mdsp.route.internal.world.Trajectory;

/**
 * Turns the fixes of any route into a trajectory that can be trusted, and warns of each thing that
 * it does.
 */
public final class TrackCleaner {
  /** A route that loses more than this share of its points is refused. */
  private static final double MOST_DROPPED = 1.0 / 3;

  /**
   * A step is a gap if it lasts so many seconds, and so many times as long as nine steps in ten.
   */
  private static final double SHORTEST_GAP = 30;

  private static final double GAP_FACTOR = 3;

  /** A fix at 0,0 is believed if another lies within so many metres. */
  private static final double NEAR_ZERO = 50_000;

  private final Source source;
  private final Clock clock;
  private final List<String> warnings;
  private final List<String> losses = new ArrayList<>();
  private final int given;
  private Track track;

  /** The clock spells times in messages, and the warnings are added to. */
  public TrackCleaner(Source source, List<Fix> fixes, Clock clock, List<String> warnings) {
    this.source = source;
    this.clock = clock;
    this.warnings = warnings;
    given = fixes.size();
    track = new Track(fixes, new BitSet());
  }

  /**
   * Drops the fixes that have no true place, and returns the rest. This comes first, since it needs
   * no times.
   */
  public List<Fix> placed() throws BadInput {
    drop(where(fix -> !track.get(fix).valid()), "marked invalid or without coordinates");
    BitSet zeros = where(fix -> Geodesy.isZero(track.get(fix).place()));
    if (!zeros.isEmpty()
        && zeros.cardinality() < track.size() - 1
        && track.fixes().stream()
            .map(Fix::place)
            .allMatch(
                place ->
                    Geodesy.isZero(place)
                        || Geodesy.roughMetres(place, Geodesy.ZERO) > NEAR_ZERO)) {
      drop(zeros, "at 0,0");
    }
    refuseIfMuchIsBad();
    return track.fixes();
  }

  /**
   * Cleans the fixes that {@link #placed} returned, once they have what times they can get.
   *
   * @param planned whether the points are known to be a plan, such as a router's, and so no
   *     recording
   */
  public Trajectory trajectory(List<Fix> timed, boolean planned) throws BadInput {
    track = new Track(timed, track.afterBreak());
    boolean recording = !planned && track.isRecording();
    TimeOrder order = new TimeOrder(source, clock, recording);
    drop(order.slips(track), "whose time is out of order");
    dropUntimedEnds();
    track = track.interpolated();
    order.doubtLostHour(track, warnings);
    if (recording) {
      drop(repeats(), "that only repeat a position while the truck drives on");
    }
    dropOutliers(recording);
    refuseIfMuchIsBad();
    losses.forEach(loss -> warnings.add(source.name() + ": dropped " + loss));
    try {
      return new Trajectory(
          Lists.transform(track.fixes(), Fix::place),
          track.fixes().stream().mapToDouble(Fix::time).toArray(),
          clock,
          new Trajectory.Survey(
              recording,
              gaps(recording),
              recording ? List.of() : track.fixes().stream().map(Fix::name).toList()));
    } catch (IllegalArgumentException unfit) {
      throw source.error(String.valueOf(unfit.getMessage()));
    }
  }

  private void dropUntimedEnds() throws BadInput {
    BitSet timed = where(fix -> track.get(fix).isTimed());
    BitSet ends = where(fix -> fix < timed.nextSetBit(0) || fix >= timed.length());
    if (ends.cardinality() > MOST_DROPPED * track.size()) {
      throw source.error(
          "has times for only "
              + timed.cardinality()
              + " of its "
              + track.size()
              + " points, and not for both ends; add --truck-speed KMH to time the ends");
    }
    drop(ends, "without a time at its ends, which --truck-speed KMH would keep");
  }

  private BitSet repeats() {
    Reachability reach = new Reachability(track, true);
    BitSet repeats = new BitSet();
    for (int first = 0, next = 1; next < track.size(); next++) {
      if (!track.get(next).place().equals(track.get(first).place())) {
        if (track.get(next - 1).time() > track.get(first).time()
            && reach.catchesUp(first, next - 1)) {
          repeats.set(first + 1, next);
        }
        first = next;
      }
    }
    return repeats;
  }

  private void dropOutliers(boolean recording) throws BadInput {
    Reachability reach = new Reachability(track, recording);
    BitSet outliers = Outliers.of(track, reach);
    BitSet detours = outliers.isEmpty() && recording ? detours(reach) : new BitSet();
    BitSet suspects = outliers.isEmpty() ? alternating(detours) : outliers;
    if (Outliers.areAnotherVehicle(track, suspects)) {
      throw source.error(
          track.get(suspects.nextSetBit(1)).line(),
          "the points alternate between two far places, so they seem to be two vehicles'; keep"
              + " one's rows, or name their column with --column vehicle=HEADER and choose with"
              + " --vehicle");
    }
    drop(outliers, "that no truck could reach");
    if (recording) {
      drop(
          outliers.isEmpty() ? detours : detours(new Reachability(track, true)),
          "far off the line of the others");
    }
  }

  private BitSet detours(Reachability reach) {
    return where(fix -> fix > 0 && fix < track.size() - 1 && reach.isDetour(fix));
  }

  /** Where two vehicles take turns, every fix is a detour. These are every second one of those. */
  private static BitSet alternating(BitSet all) {
    BitSet detours = (BitSet) all.clone();
    for (int fix = detours.nextSetBit(0); fix >= 0; fix = detours.nextSetBit(fix + 1)) {
      detours.clear(fix + 1);
    }
    return detours;
  }

  private void refuseIfMuchIsBad() throws BadInput {
    if (given - track.size() > MOST_DROPPED * given) {
      throw source.error(
          "too much of the route is bad to plan on; of its "
              + given
              + " points, it has "
              + String.join("; ", losses));
    }
  }

  private List<Trajectory.Gap> gaps(boolean recording) {
    double longest =
        recording
            ? Math.max(
                SHORTEST_GAP,
                GAP_FACTOR
                    * track.quantile(
                        0.9, fix -> track.metresTo(fix) > 0 ? track.secondsTo(fix) : 0))
            : Double.POSITIVE_INFINITY;
    BitSet unknown =
        where(
            fix ->
                fix > 0
                    && (track.afterBreak().get(fix) || track.secondsTo(fix) > longest)
                    && track.metresTo(fix) > Stops.ASLEEP_METRES);
    List<Trajectory.Gap> gaps = new ArrayList<>();
    List<String> told = new ArrayList<>();
    // A lone fix between two gaps has no neighbour to confirm it, so they count as one.
    for (int first = unknown.nextSetBit(0);
        first >= 0;
        first = unknown.nextSetBit(unknown.nextClearBit(first))) {
      Fix from = track.get(first - 1);
      Fix to = track.get(unknown.nextClearBit(first) - 1);
      gaps.add(new Trajectory.Gap(from.time(), to.time()));
      told.add(
          Math.round(to.time() - from.time())
              + " s and "
              + Math.round(from.metresTo(to))
              + " m after line "
              + from.line());
    }
    if (!gaps.isEmpty()) {
      warnings.add(
          source.name()
              + ": no drone leaves or meets the truck in "
              + Text.count(gaps.size(), "gap", "gaps")
              + ", where its place is not known: "
              + Text.some(told));
    }
    return gaps;
  }

  private BitSet where(IntPredicate test) {
    BitSet found = new BitSet();
    for (int fix = 0; fix < track.size(); fix++) {
      if (test.test(fix)) {
        found.set(fix);
      }
    }
    return found;
  }

  private void drop(BitSet fixes, String which) {
    if (!fixes.isEmpty()) {
      List<String> lines =
          fixes.stream()
              .map(fix -> track.get(fix).line())
              .distinct()
              .mapToObj(String::valueOf)
              .toList();
      losses.add(
          Text.count(fixes.cardinality(), "point ", "points ")
              + which
              + ", on line "
              + Text.some(lines));
      track = track.without(fixes);
    }
  }
}
