/** Writes results as text, CSV and JSON. Not API. */
@NullMarked
package org.mdsp.io.internal.writing;

import org.jspecify.annotations.NullMarked;
