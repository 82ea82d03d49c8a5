/**
 * Assembles a day from its settings and its files, each kind of which has a package below. Not API.
 */
@NullMarked
package org.mdsp.route.internal.reading;

import org.jspecify.annotations.NullMarked;
