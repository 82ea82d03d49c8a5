/** Text, table, file and page output that the command shares with this module. Not API. */
@NullMarked
package org.mdsp.io.internal;

import org.jspecify.annotations.NullMarked;
