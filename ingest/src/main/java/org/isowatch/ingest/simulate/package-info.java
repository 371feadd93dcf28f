/**
 * Simulates a building's records, starting at {@link Simulator}. The equations here share nothing
 * with the estimators that they test.
 */
@NullMarked
package org.isowatch.ingest.simulate;

import org.jspecify.annotations.NullMarked;
