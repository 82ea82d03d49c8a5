/** A simplex method for linear programs that grow. It knows nothing of deliveries. Not API. */
@NullMarked
package org.mdsp.search.internal.lp;

import org.jspecify.annotations.NullMarked;
