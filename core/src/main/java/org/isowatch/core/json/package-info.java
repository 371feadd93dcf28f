/**
 * The JSON that isowatch prints, serves, stores and sends. All of it passes through {@link Json}.
 */
@NullMarked
package org.isowatch.core.json;

import org.jspecify.annotations.NullMarked;
