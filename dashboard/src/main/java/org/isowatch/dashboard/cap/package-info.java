/**
 * Publishes alerts in the Common Alerting Protocol 1.2. Other agencies find them through its Atom
 * feed.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.dashboard.cap;
