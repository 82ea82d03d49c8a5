/** Runs a program in any language as a solver. */
@NullMarked
package org.mdsp.cli.process;

import org.jspecify.annotations.NullMarked;
