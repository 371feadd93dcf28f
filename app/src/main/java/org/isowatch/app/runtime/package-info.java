/**
 * Holds what the parts of one running process share, such as its buildings and its health. Each
 * part is started with a {@link ServiceContext}.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.app.runtime;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
