/**
 * Holds what the parts of one running process share, such as its buildings and its health. Each
 * part is started with a {@link ServiceContext}.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.app.runtime;
