/** Sorting and sweeps on primitive arrays, which know nothing of the model's types. Not API. */
@NullMarked
package org.mdsp.model.internal.arrays;

import org.jspecify.annotations.NullMarked;
