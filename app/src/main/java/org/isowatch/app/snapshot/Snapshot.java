package org.isowatch.app.snapshot;

import java.util.List;

/**
 * What still matters of a topic.
 *
 * @param messages in the order of their sending
 * @param nextOffset of the first record that it does not take into account
 */
public record Snapshot<T>(List<T> messages, long nextOffset) {}
