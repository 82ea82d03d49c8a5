/** Measures mdsp beside its peers, in the same run on the same machine. */
@NullMarked
package org.mdsp.bench;

import org.jspecify.annotations.NullMarked;
