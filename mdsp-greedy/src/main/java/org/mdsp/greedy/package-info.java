/**
 * The greedy algorithms of Anupam, Lu and Sragow, <i>Algorithms for Multiple Drone-Delivery
 * Scheduling Problem (MDSP)</i>, arXiv 2306.10368, and the three heuristics that it surveys.
 *
 * <p>All rank deliveries by density, which is reward per unit of energy. None polishes its answer.
 */
@NullMarked
package org.mdsp.greedy;

import org.jspecify.annotations.NullMarked;
