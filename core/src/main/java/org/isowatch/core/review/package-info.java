/** Checks a building file's design values against the rules of the codes. */
@NullMarked
package org.isowatch.core.review;

import org.jspecify.annotations.NullMarked;
