/** Who may do what. Each {@link Account} has a {@link Role}. */
@ApiStatus.Internal
@NullMarked
package org.isowatch.core.access;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
