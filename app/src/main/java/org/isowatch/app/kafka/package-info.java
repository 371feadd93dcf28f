/**
 * Runs the embedded broker, and names the topics and their headers. A {@link Worker} feeds one
 * {@link Handler} from them, and commits what that has made safe.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.app.kafka;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
