/**
 * Reads orders, routes and aircraft. Every format first becomes the rows of a table, so that one
 * piece of code checks coordinates and times. Not API.
 */
@NullMarked
package org.mdsp.route.internal.reading;

import org.jspecify.annotations.NullMarked;
