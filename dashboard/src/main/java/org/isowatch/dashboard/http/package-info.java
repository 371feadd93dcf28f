/**
 * Connections, TLS, client addresses, static files and the checks that come before every route. It
 * knows nothing of users or buildings.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.dashboard.http;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
