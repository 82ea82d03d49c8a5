/** What reading and writing share: the limits on input, safe text, and whole files. Not API. */
@NullMarked
package org.mdsp.io.internal;

import org.jspecify.annotations.NullMarked;
