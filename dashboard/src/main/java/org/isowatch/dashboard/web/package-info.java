/**
 * Assembles the other packages into the web server. The service starts {@link
 * org.isowatch.dashboard.web.Dashboard} and hands it readings, events and alerts.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.dashboard.web;
