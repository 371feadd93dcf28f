/**
 * Publishes alerts in the Common Alerting Protocol 1.2. Other agencies find them through its Atom
 * feed.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.dashboard.cap;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
