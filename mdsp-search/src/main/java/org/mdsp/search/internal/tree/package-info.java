/** Branch and price, which closes the gap that prices alone leave. Not API. */
@NullMarked
package org.mdsp.search.internal.tree;

import org.jspecify.annotations.NullMarked;
