/**
 * Dynamic programs: exact for one drone or for equal energies, and two approximations built on the
 * first.
 *
 * <p>Their states may use up to a quarter of the heap. Past that they throw {@link
 * org.mdsp.model.TooLargeException}.
 */
@NullMarked
package org.mdsp.dp;

import org.jspecify.annotations.NullMarked;
