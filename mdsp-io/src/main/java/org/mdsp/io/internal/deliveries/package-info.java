/**
 * The table of deliveries: its fields, the instance that it makes, and results stored for it. Not
 * API.
 */
@NullMarked
package org.mdsp.io.internal.deliveries;

import org.jspecify.annotations.NullMarked;
