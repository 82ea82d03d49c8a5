/** Equations 1–5 of the paper: solved on ojAlgo as an oracle, or written out for another solver. */
@NullMarked
package org.mdsp.ilp;

import org.jspecify.annotations.NullMarked;
