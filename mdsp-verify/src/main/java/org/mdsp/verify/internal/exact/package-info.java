/**
 * The exact arithmetic that turns an answer's claims into numbers, between a solver's run and its
 * verdict. Not API.
 */
@NullMarked
package org.mdsp.verify.internal.exact;

import org.jspecify.annotations.NullMarked;
