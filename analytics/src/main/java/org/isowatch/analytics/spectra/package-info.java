/** Response, energy and power spectra, and intensity measures. */
@NullMarked
package org.isowatch.analytics.spectra;

import org.jspecify.annotations.NullMarked;
