/** The HTML pages. Not API. */
@NullMarked
package org.mdsp.io.internal.reports;

import org.jspecify.annotations.NullMarked;
