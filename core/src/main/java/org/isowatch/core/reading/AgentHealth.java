package org.isowatch.core.reading;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.isowatch.core.json.Json;

/**
 * What an edge agent says of itself every few seconds.
 *
 * @param agent its name, which tells it from the building's other agents
 * @param time on the agent's clock; the service puts the time of arrival in its place
 * @param backlogBytes the part of the spool that the broker does not have yet
 * @param troubles those that hold now
 */
public record AgentHealth(
    String building,
    String agent,
    Instant time,
    long spoolBytes,
    long spoolLimitBytes,
    long backlogBytes,
    List<Source> sources,
    List<Trouble> troubles) {

  /** An agent reports at least this often. */
  public static final Duration INTERVAL = Duration.ofSeconds(5);

  public AgentHealth {
    requireNonNull(agent, "agent");
    sources = List.copyOf(sources);
    troubles = List.copyOf(troubles);
  }

  /**
   * One recorder, socket or folder that the agent reads.
   *
   * @param delay the longest that a recent sample took to reach the agent, by the two clocks; NaN
   *     if none came
   * @param records taken since the agent started
   * @param skipped since then: logs, channels of no sensor, and what could not be read
   */
  public record Source(
      String name,
      boolean connected,
      @JsonProperty("delay_s") double delay,
      long records,
      long skipped) {}

  /**
   * Something that a technician must mend.
   *
   * @param detail the place and the cause, as a sentence
   */
  public record Trouble(Kind kind, String detail) {
    public Trouble {
      requireNonNull(kind, "kind");
      requireNonNull(detail, "detail");
    }
  }

  /** The ways in which an agent is in trouble. */
  public enum Kind {
    /** The spool is at its limit, and gives up data. */
    SPOOL_FULL,
    /** The spool cannot be written, as on a full disk. */
    DISK_FAULT,
    /** A source cannot be reached. */
    SOURCE_DOWN,
    /** A source sent, or a folder holds, something that cannot be used. */
    BAD_INPUT;

    @JsonValue
    @Override
    public String toString() {
      return Json.wordFor(this);
    }
  }
}
