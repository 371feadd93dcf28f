/** The report of an assessment, and its pictures. */
@NullMarked
package org.isowatch.dashboard.report;

import org.jspecify.annotations.NullMarked;
