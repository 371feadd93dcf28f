/**
 * Measures how much this machine carries when a whole simulated city shakes at once. It runs {@code
 * serve} as a process of its own, and times the alerts at a webhook.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.app.bench;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
