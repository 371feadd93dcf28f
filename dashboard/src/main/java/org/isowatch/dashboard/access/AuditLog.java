package org.isowatch.dashboard.access;

import io.vertx.ext.web.RoutingContext;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import org.isowatch.dashboard.http.IpAddresses;
import org.isowatch.dashboard.http.RemoteClient;
import org.isowatch.storage.catalogue.AuditEntry;
import org.isowatch.storage.catalogue.AuditTable;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes the audit log, and keeps a flood of refusals from filling the disk. */
public final class AuditLog {
  private static final Logger LOG = LoggerFactory.getLogger(AuditLog.class);
  private static final int REFUSALS_A_MINUTE = 600;
  private static final int REFUSALS_A_MINUTE_FROM_ONE = 30;
  private static final int LONGEST_SUBJECT = 300;

  private final AuditTable table;
  private final Map<String, Integer> refusalsBySource = new HashMap<>();
  private Instant minute = Instant.EPOCH;
  private int refusals;

  public AuditLog(AuditTable table) {
    this.table = table;
  }

  /** A log that cannot be written stops nobody: an acknowledgement matters more than its record. */
  void add(
      RoutingContext request,
      @Nullable String user,
      String action,
      @Nullable String subject,
      AuditEntry.Outcome outcome) {
    Instant now = Instant.now();
    InetAddress address = RemoteClient.in(request).address();
    String source = user + " " + IpAddresses.subscriberOf(address) + " " + action;
    if (outcome != AuditEntry.Outcome.DONE && !hasRoom(source, now)) {
      return;
    }
    String line = subject == null ? null : oneLine(subject);
    AuditEntry entry =
        new AuditEntry(now, user, IpAddresses.format(address), action, line, outcome);
    try {
      table.add(entry);
    } catch (UncheckedIOException unwritable) {
      LOG.error("The audit log cannot take {}: {}", entry, unwritable.getMessage());
    }
  }

  private synchronized boolean hasRoom(String source, Instant now) {
    if (!now.truncatedTo(ChronoUnit.MINUTES).equals(minute)) {
      minute = now.truncatedTo(ChronoUnit.MINUTES);
      refusalsBySource.clear();
      refusals = 0;
    }
    boolean room =
        refusals < REFUSALS_A_MINUTE
            && refusalsBySource.merge(source, 1, Integer::sum) <= REFUSALS_A_MINUTE_FROM_ONE;
    refusals += room ? 1 : 0;
    return room;
  }

  private static String oneLine(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST_SUBJECT)).replaceAll("\\p{Cc}", " ");
  }
}
