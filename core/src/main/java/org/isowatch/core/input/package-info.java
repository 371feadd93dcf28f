/** Reads what people save and type. An {@link InputException} says what is wrong, and where. */
@org.jspecify.annotations.NullMarked
package org.isowatch.core.input;
