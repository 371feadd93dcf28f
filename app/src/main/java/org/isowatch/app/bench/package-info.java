/**
 * Measures how much this machine carries when a whole simulated city shakes at once. It runs {@code
 * serve} as a process of its own, and times the alerts at a webhook.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.app.bench;
