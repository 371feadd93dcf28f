/**
 * What years of data say about a building: modes, bearing life and inspections. These are the
 * values that storage keeps and the dashboard shows.
 */
@org.jspecify.annotations.NullMarked
package org.isowatch.core.ageing;
