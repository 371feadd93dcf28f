package org.isowatch.dashboard.web;

/** A request that cannot be answered, with its HTTP status and a message fit to show. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final int status;
  private boolean audited;

  Refusal(int status, String message) {
    super(message);
    this.status = status;
  }

  /** Marks one that is in the audit log already. */
  Refusal audited() {
    audited = true;
    return this;
  }

  boolean awaitsAudit() {
    return !audited && (status == 401 || status == 403);
  }

  static Refusal notFound(String what, String id) {
    return new Refusal(404, "There is no " + what + " '" + id + "'.");
  }
}
