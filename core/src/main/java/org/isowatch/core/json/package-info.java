/** The JSON that isowatch prints, serves, stores and sends. */
@NullMarked
package org.isowatch.core.json;

import org.jspecify.annotations.NullMarked;
