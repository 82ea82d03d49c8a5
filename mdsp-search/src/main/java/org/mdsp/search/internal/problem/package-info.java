/**
 * What every part of the search shares: the problem, the best schedule and bound, and the tuning.
 * Not API.
 */
@NullMarked
package org.mdsp.search.internal.problem;

import org.jspecify.annotations.NullMarked;
