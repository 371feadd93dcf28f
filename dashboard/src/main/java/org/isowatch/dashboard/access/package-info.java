/**
 * Finds out who sent a request and whether their role allows it, and keeps logins and the audit
 * log. Every route is declared through {@link org.isowatch.dashboard.access.Routes}.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.dashboard.access;
