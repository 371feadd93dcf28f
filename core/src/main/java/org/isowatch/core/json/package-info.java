/**
 * The JSON that isowatch prints, serves, stores and sends. All of it passes through {@link Json}.
 */
@org.jspecify.annotations.NullMarked
package org.isowatch.core.json;
