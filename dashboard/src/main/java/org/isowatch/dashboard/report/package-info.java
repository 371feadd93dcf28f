/**
 * Writes the report of an assessment or of a year as HTML or PDF, and draws its plots. It starts at
 * {@link org.isowatch.dashboard.report.Report}, and needs no server.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.dashboard.report;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
