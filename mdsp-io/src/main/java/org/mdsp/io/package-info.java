/**
 * Reads delivery lists as people save them, and writes results in their terms. Start at {@link
 * org.mdsp.io.InstanceReader} and {@link org.mdsp.io.ResultFormat}.
 *
 * <p>Decimals and clock times exist only here. They are scaled to the model's whole units on the
 * way in, and printed back as they were written.
 */
@NullMarked
package org.mdsp.io;

import org.jspecify.annotations.NullMarked;
