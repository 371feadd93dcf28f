/**
 * Simulates a building's records, starting at {@link Simulator}. The equations here share nothing
 * with the estimators that they test.
 */
@org.jspecify.annotations.NullMarked
package org.isowatch.ingest.simulate;
