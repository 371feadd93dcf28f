/**
 * Response, energy and power spectra, and intensity measures of an accelerogram. {@link
 * RecordSpectra} computes them for a whole record.
 */
@org.jspecify.annotations.NullMarked
package org.isowatch.analytics.spectra;
