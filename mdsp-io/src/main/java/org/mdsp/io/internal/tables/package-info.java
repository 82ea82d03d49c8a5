/**
 * Reads any kind of table as rows of text: decodes a source, finds the header, and gathers what is
 * wrong. A kind of table is an enum of {@link org.mdsp.io.internal.tables.Field}s. Not API.
 */
@NullMarked
package org.mdsp.io.internal.tables;

import org.jspecify.annotations.NullMarked;
