/**
 * The routes of the HTTP API, with one class for each group. Each route must also be described in
 * the resource folder {@code openapi}.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.dashboard.api;
