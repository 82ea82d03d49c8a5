/**
 * Prices that bound the reward: cheap ones from a flow, and strong ones from column generation. Not
 * API.
 */
@NullMarked
package org.mdsp.search.internal.bounds;

import org.jspecify.annotations.NullMarked;
