/**
 * The routes of the HTTP API, with one class for each group. Each route must also be described in
 * the resource folder {@code openapi}.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.dashboard.api;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
