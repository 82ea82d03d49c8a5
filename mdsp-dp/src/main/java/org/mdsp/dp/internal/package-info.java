/** The single-drone dynamic program on primitive arrays. Not API: it may change in any release. */
@NullMarked
package org.mdsp.dp.internal;

import org.jspecify.annotations.NullMarked;
