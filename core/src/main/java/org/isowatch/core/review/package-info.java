/** Checks a building file's design values against the codes. Start at {@link LayerReview}. */
@NullMarked
package org.isowatch.core.review;

import org.jspecify.annotations.NullMarked;
