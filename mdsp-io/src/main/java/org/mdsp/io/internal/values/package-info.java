/** Reads a table's columns as exact numbers, clock times and dates. Not API. */
@NullMarked
package org.mdsp.io.internal.values;

import org.jspecify.annotations.NullMarked;
