package org.mdsp.route.internal.cleaning;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.mdsp.route.Place;
import org.mdsp.route.internal.world.Geodesy;

/**
 * Says whether the carrier could get from one fix to another. The limit follows the speed that the
 * track itself shows nearby, so that a fast train is judged as a train.
 */
final class Reachability {
  /** How far two true fixes may be off between them, in metres. */
  private static final double NOISE = 40;

  /**
   * A carrier may go this much faster than it does nearby, and gain so many m/s each second on top.
   */
  private static final double MARGIN = 1.5;

  private static final double ACCELERATION = 2;

  /** No acceleration takes a truck's average past this, in m/s. */
  private static final double FASTEST_TRUCK = 40;

  /**
   * A list of stops shows no speed nearby, so a leg may reach this many m/s, or so many times the
   * usual speed.
   */
  private static final double FASTEST_LEG = 55;

  private static final double LEG_MARGIN = 4;

  /**
   * The steps on each side that tell the speed nearby. The number is even, so that out and back
   * cancel.
   */
  private static final int WINDOW = 6;

  /**
   * Within a step of so many seconds, a truck cannot go from a standstill to well over its usual
   * speed.
   */
  private static final double BRIEF = 15;

  /**
   * From a standstill a truck may make a short trip out and back, at up to so many m/s. Its mean
   * speed on the trip grows by 1 m/s for each so many seconds that it has.
   */
  private static final double SHORT_TRIP_SPEED = 10;

  private static final double SECONDS_PER_SPEED_GAINED = 6;

  /** The steps on each side of a run of equal places that tell how fast the truck was cruising. */
  private static final int CRUISING_STEPS = 3;

  /** Under so many m/s a truck is stopping or starting, and not driving on. */
  private static final double CRAWLING = 2;

  /** A spike comes back to the truck's place within so many fixes. */
  private static final int LONGEST_SPIKE = 30;

  /** Two fixes of the same time are taken to lie so many seconds apart. */
  private static final double INSTANT = 1e-3;

  private final Track track;
  private final boolean recording;
  private final double legSpeed;
  private final double topSpeed;

  /** Times may have been cut to the second, or to the minute. */
  private final double resolution;

  Reachability(Track track, boolean recording) {
    this.track = track;
    this.recording = recording;
    legSpeed = Math.max(FASTEST_LEG, LEG_MARGIN * track.quantile(0.5, this::speedTo));
    topSpeed = Math.max(FASTEST_TRUCK / 4, track.quantile(0.95, this::sustainedSpeed));

    resolution =
        !recording || track.fixes().stream().allMatch(fix -> fix.time() % 60 == 0) ? 60 : 1;
  }

  boolean allows(int from, int to) {
    double seconds = track.get(to).time() - track.get(from).time() + resolution;
    double needed = (track.metresBetween(from, to) - NOISE) / seconds;
    if (!recording) {
      return needed <= legSpeed;
    }
    // Over a long step the carrier may reach any speed that it shows elsewhere.
    // The speed nearby takes time to work out, and most steps pass without it.
    return needed <= limit(seconds > 2 * BRIEF ? topSpeed : 0, seconds)
        || needed <= limit(nearbySpeed(from, to), seconds);
  }

  private static double limit(double nearby, double seconds) {
    return Math.min(
        MARGIN * nearby + ACCELERATION * seconds,
        Math.max(MARGIN * nearby + FASTEST_TRUCK / 4, FASTEST_TRUCK));
  }

  /**
   * Whether going out to this fix and back is over twice as far as the carrier would travel
   * meanwhile.
   */
  boolean isDetour(int fix) {
    double seconds = track.get(fix + 1).time() - track.get(fix - 1).time() + resolution;
    double half = (track.metresTo(fix) + track.metresTo(fix + 1)) / 2 - NOISE;
    double shortTripSpeed = Math.min(SHORT_TRIP_SPEED, seconds / SECONDS_PER_SPEED_GAINED);
    return half > seconds * shortTripSpeed
        && half > track.get(fix - 1).metresTo(track.get(fix + 1))
        && half
            > seconds
                * Math.max(nearbySpeed(fix - 1, fix + 1), seconds > 4 * BRIEF ? topSpeed / 2 : 0);
  }

  /**
   * Whether the step after a run of equal places makes up for the run, so that the receiver had
   * only repeated its last position while the truck drove on.
   */
  boolean catchesUp(int first, int last) {
    int next = last + 1;
    boolean brief = track.secondsTo(next) <= BRIEF;
    if (!allows(last, next)
        || (brief
            && track.metresTo(next)
                > NOISE + MARGIN * topSpeed * Math.max(resolution, track.secondsTo(next)))) {
      // After a true stop, a spike comes back to the place.
      return IntStream.range(next + 1, Math.min(track.size(), next + LONGEST_SPIKE))
          .noneMatch(fix -> track.get(last).metresTo(track.get(fix)) < track.metresTo(next) / 2);
    } else if (first < CRUISING_STEPS
        || next + CRUISING_STEPS >= track.size()
        || !brief
        || Math.min(speedTo(first), speedTo(next + 1)) < CRAWLING) {
      return false;
    }
    double cruising =
        Math.max(
            median(first - CRUISING_STEPS + 1, first, this::speedTo),
            median(next + 1, next + CRUISING_STEPS, this::speedTo));
    return track.metresTo(next) > NOISE / 4 + MARGIN * cruising * track.secondsTo(next)
        && track.secondsTo(next) > 0;
  }

  private double speedTo(int fix) {
    return track.metresTo(fix) / track.secondsTo(fix);
  }

  /**
   * The least speed over the two steps to a fix, and over both together, so that no spike counts.
   */
  private double sustainedSpeed(int fix) {
    return fix < 2
        ? 0
        : Math.min(
            Math.min(speedTo(fix - 1), speedTo(fix)),
            track.get(fix - 2).metresTo(track.get(fix))
                / (track.secondsTo(fix - 1) + track.secondsTo(fix)));
  }

  private double nearbySpeed(int from, int to) {
    // At an end of the track one side is missing, so the other must be recent enough to show a
    // carrier gathering speed.
    int window = from < 2 || to > track.size() - 3 ? 2 : WINDOW;
    return Math.max(
        speedOver(Math.max(0, from - window), from),
        speedOver(to, Math.min(track.size() - 1, to + window)));
  }

  /**
   * The median velocity is proof against spikes, and the net distance against fixes that alternate.
   */
  private double speedOver(int first, int last) {
    if (last - first < 2) {
      return 0;
    }
    double east = median(first + 1, last, fix -> velocity(fix, Geodesy::roughMetresEast));
    double north = median(first + 1, last, fix -> velocity(fix, Geodesy::roughMetresNorth));
    return Math.min(
        Math.hypot(east, north),
        track.get(first).metresTo(track.get(last))
            / Math.max(INSTANT, track.get(last).time() - track.get(first).time()));
  }

  private double velocity(int fix, ToDoubleBiFunction<Place, Place> metresAlong) {
    return metresAlong.applyAsDouble(track.get(fix - 1).place(), track.get(fix).place())
        / Math.max(INSTANT, track.secondsTo(fix));
  }

  private static double median(int first, int last, IntToDoubleFunction ofFix) {
    double[] values = new double[last - first + 1];
    Arrays.setAll(values, k -> ofFix.applyAsDouble(first + k));
    Arrays.sort(values);
    return (values[values.length / 2] + values[(values.length - 1) / 2]) / 2;
  }
}
