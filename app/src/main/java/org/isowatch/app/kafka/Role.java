package org.isowatch.app.kafka;

/**
 * One job that a {@link Worker} feeds from topics.
 *
 * @deprecated use {@link Handler}
 */
@Deprecated
public interface Role extends Handler {}
