/**
 * The problem and its answers: build an {@link org.mdsp.model.Instance}, hand it to a {@link
 * org.mdsp.model.Solver}, and read the {@link org.mdsp.model.Result}.
 *
 * <p>Every value is immutable. Times, energies and rewards are exact {@code long}s in units of the
 * caller's choosing.
 */
@NullMarked
package org.mdsp.model;

import org.jspecify.annotations.NullMarked;
