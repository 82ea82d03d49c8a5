/** A plan that is kept: showing a stored one, and planning again from it when the day changes. */
@NullMarked
package org.mdsp.route.internal.keeping;

import org.jspecify.annotations.NullMarked;
