/** Reads what people save and type. An {@link InputException} says what is wrong, and where. */
@NullMarked
package org.isowatch.core.input;

import org.jspecify.annotations.NullMarked;
