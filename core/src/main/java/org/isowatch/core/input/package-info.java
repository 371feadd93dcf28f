/** Reading what people save and type, and saying exactly what is wrong with it. */
@NullMarked
package org.isowatch.core.input;

import org.jspecify.annotations.NullMarked;
