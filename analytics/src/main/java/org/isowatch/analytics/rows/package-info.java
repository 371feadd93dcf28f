/**
 * The rows of simultaneous samples that both paths work on: their columns, offsets and faults.
 * {@link Trigger} tells shaking from rest in them.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.analytics.rows;
