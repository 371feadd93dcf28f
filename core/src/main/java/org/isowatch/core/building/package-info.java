/**
 * A building as its file describes it. Units are SI, and plan coordinates count from the centre.
 */
@org.jspecify.annotations.NullMarked
package org.isowatch.core.building;
