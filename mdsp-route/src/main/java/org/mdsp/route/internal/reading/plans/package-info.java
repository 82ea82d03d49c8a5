/** Reads stored and edited plans. Not API. */
@NullMarked
package org.mdsp.route.internal.reading.plans;

import org.jspecify.annotations.NullMarked;
