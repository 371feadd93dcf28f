package org.isowatch.app.service;

import org.isowatch.app.history.HistoryImport;
import org.isowatch.app.kafka.Cluster;

/**
 * Puts what is known of a building's past into its history.
 *
 * @deprecated use {@link HistoryImport}
 */
@Deprecated
public final class Imports extends HistoryImport {
  public Imports(String kafka) {
    this(new Cluster(kafka));
  }

  public Imports(Cluster cluster) {
    super(cluster);
  }
}
