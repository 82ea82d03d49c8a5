/** Ways to find and improve schedules. None proves anything. Not API. */
@NullMarked
package org.mdsp.search.internal.heuristics;

import org.jspecify.annotations.NullMarked;
