/** Reads JSON, so that the verifier needs no library for it. Not API. */
@NullMarked
package org.mdsp.verify.internal.json;

import org.jspecify.annotations.NullMarked;
