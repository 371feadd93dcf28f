/** Who may do what. Each {@link Account} has a {@link Role}. */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.core.access;
