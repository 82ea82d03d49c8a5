/** One class for each command. Each reads its flags, calls the library, and prints. */
@NullMarked
package org.mdsp.cli.commands;

import org.jspecify.annotations.NullMarked;
