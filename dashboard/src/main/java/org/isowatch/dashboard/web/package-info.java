/**
 * Assembles the other packages into the web server. The service starts {@link
 * org.isowatch.dashboard.web.Dashboard} and hands it readings, events and alerts.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.dashboard.web;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
