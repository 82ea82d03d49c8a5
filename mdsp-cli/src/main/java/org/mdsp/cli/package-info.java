/** The {@code mdsp} command: wiring and printing only. */
@NullMarked
package org.mdsp.cli;

import org.jspecify.annotations.NullMarked;
