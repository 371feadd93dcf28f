/**
 * Connections, TLS, client addresses, static files and the checks that come before every route. It
 * knows nothing of users or buildings.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.dashboard.http;
