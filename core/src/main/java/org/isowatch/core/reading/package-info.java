/** What the live path reports: readings, checks, spectra and alerts. */
@NullMarked
package org.isowatch.core.reading;

import org.jspecify.annotations.NullMarked;
