/** The process's streams and exit status, and the layout of what the commands print. */
@NullMarked
package org.mdsp.cli.output;

import org.jspecify.annotations.NullMarked;
