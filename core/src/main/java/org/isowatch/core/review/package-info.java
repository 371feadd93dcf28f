/** Checks a building file's design values against the codes. Start at {@link LayerReview}. */
@org.jspecify.annotations.NullMarked
package org.isowatch.core.review;
