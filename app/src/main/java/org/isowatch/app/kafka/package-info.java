/**
 * Runs the embedded broker, and names the topics and their headers. A {@link Worker} feeds one
 * {@link Handler} from them, and commits what that has made safe.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.app.kafka;
