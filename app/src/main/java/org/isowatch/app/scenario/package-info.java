/**
 * Runs a model of a building under the design earthquake and under recorded shaking, starting at
 * {@link Forecast}. Its figures are forecasts, and no verdict rests on them.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.app.scenario;
