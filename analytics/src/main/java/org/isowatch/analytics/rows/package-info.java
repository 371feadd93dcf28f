/**
 * The rows of simultaneous samples that both paths work on: their columns, offsets and faults.
 * {@link Trigger} tells shaking from rest in them.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.analytics.rows;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
