/** What the solver modules share among themselves. Not API: it may change in any release. */
@NullMarked
package org.mdsp.model.internal;

import org.jspecify.annotations.NullMarked;
