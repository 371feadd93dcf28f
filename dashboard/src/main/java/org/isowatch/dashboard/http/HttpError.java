package org.isowatch.dashboard.http;

/** A request that cannot be answered, with its HTTP status and a message fit to show. */
public final class HttpError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public final int status;
  private boolean audited;

  public HttpError(int status, String message) {
    super(message);
    this.status = status;
  }

  /** Marks one that is in the audit log already. */
  public HttpError audited() {
    audited = true;
    return this;
  }

  public boolean awaitsAudit() {
    return !audited && (status == 401 || status == 403);
  }

  public static HttpError notFound(String what, String id) {
    return new HttpError(404, "There is no " + what + " '" + id + "'.");
  }
}
