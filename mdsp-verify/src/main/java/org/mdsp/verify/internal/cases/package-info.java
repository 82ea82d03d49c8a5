/**
 * Where a case starts: builds instances, some with their best schedule planted in them, and offers
 * simpler ones to the shrinker once a case has its verdict. Not API.
 */
@NullMarked
package org.mdsp.verify.internal.cases;

import org.jspecify.annotations.NullMarked;
