/**
 * Writes the report of an assessment or of a year as HTML or PDF, and draws its plots. It starts at
 * {@link org.isowatch.dashboard.report.Report}, and needs no server.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.dashboard.report;
