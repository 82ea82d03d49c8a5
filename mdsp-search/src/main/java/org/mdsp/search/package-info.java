/**
 * {@link org.mdsp.search.AutoSolver}: the best schedule in the time given, with a certificate of
 * how good it is.
 *
 * <p>Floating point only ever proposes prices. Every bound that prunes or is reported is then
 * evaluated in fixed point, rounded to the safe side, so that a numerical error can cost time but
 * never a schedule.
 */
@NullMarked
package org.mdsp.search;

import org.jspecify.annotations.NullMarked;
