package org.isowatch.app.runtime;

/** A share of the service's work, which a process may be started with or without. */
public enum Component {
  ANALYTICS,
  ALERTS,
  DASHBOARD
}
