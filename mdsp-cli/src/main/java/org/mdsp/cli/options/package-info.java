/** Flags that several commands share, and what they select. */
@NullMarked
package org.mdsp.cli.options;

import org.jspecify.annotations.NullMarked;
