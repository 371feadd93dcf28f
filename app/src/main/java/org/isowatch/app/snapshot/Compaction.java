package org.isowatch.app.snapshot;

import java.util.List;

/** The rule for which messages of a topic still matter. */
interface Compaction<T> {
  /** Those to keep, in the order in which they are given, which is that of their sending. */
  List<T> compact(List<T> messages);
}
