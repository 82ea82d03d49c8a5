package org.mdsp.route.internal.bounds;

import java.util.function.IntToDoubleFunction;
import org.mdsp.route.internal.flights.CandidateFlight;

/**
 * What a flight's time and energy could earn if they went to other orders, as a share of the mean
 * reward.
 *
 * @param timeUpTo the worth of a drone's time from the start up to a second
 * @param ofEnergy for a hundredth of a Wh
 */
public record ResourcePrices(IntToDoubleFunction timeUpTo, double ofEnergy) {
  /**
   * The cost of a flight. One that can be shifted pays the mean price of the time that it spans.
   */
  public double cost(CandidateFlight flight, int slack) {
    double spanned =
        timeUpTo.applyAsDouble(flight.ready() + slack) - timeUpTo.applyAsDouble(flight.launch());
    return spanned * flight.seconds() / (flight.seconds() + slack)
        + ofEnergy * (double) flight.energy();
  }
}
