package org.mdsp.search.internal.problem;

/**
 * Prices, and the bound that they prove. The arrays are never written to.
 *
 * @param delivery λ for each delivery; negative only for one that a branch forces to be served
 * @param count a price on every delivery flown, which only a branch on the number served makes use
 *     of
 * @param drone no single drone's schedule is worth more than this after prices
 * @param bound a value that no schedule exceeds
 */
public record Prices(long[] delivery, long count, long drone, long bound) {}
