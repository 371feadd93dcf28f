/**
 * Assesses each event that ends or gains data, the worst first. It publishes the verdict, and keeps
 * the event's record.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.app.assessment;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
