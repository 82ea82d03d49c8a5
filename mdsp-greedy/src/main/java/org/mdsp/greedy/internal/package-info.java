/** The greedy algorithms' steps on primitive arrays. Not API: it may change in any release. */
@NullMarked
package org.mdsp.greedy.internal;

import org.jspecify.annotations.NullMarked;
