/**
 * Finds out who sent a request and whether their role allows it, and keeps logins and the audit
 * log. Every route is declared through {@link org.isowatch.dashboard.access.Routes}.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.dashboard.access;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
