package org.isowatch.core.bearingtest;

import com.fasterxml.jackson.annotation.JsonValue;
import org.isowatch.core.json.Json;

/** Something that the reader must know about some lines of the table, which count from 1. */
public record Remark(Kind kind, int firstLine, int lastLine) {

  /** What is to be said of the lines. */
  public enum Kind {
    /** Left out: words, such as a second heading or a summary. */
    TEXT,
    /** Left out: the displacement or the force is missing. */
    MISSING_VALUE,
    /** Left out: a cycle that lacks too many of its rows. */
    GAP,
    /** Left out: motion that makes no full cycle of one amplitude. */
    PARTIAL_CYCLE,
    /** Left out: the rig stood still. */
    REST,
    FORCE_REVERSED,
    ROWS_REVERSED,
    COARSE,
    NEGATIVE_ENERGY;

    @JsonValue
    @Override
    public String toString() {
      return Json.wordFor(this);
    }
  }
}
