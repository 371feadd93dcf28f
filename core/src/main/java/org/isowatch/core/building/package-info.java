/**
 * A building as its file describes it. Units are SI, and plan coordinates count from the centre.
 */
@NullMarked
package org.isowatch.core.building;

import org.jspecify.annotations.NullMarked;
