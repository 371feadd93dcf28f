package org.isowatch.dashboard.api;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.building.Building;
import org.isowatch.core.json.Json;
import org.isowatch.core.waveform.Recording;
import org.jspecify.annotations.Nullable;

/** Runs scenarios in the background, which the dashboard needs but does not do itself. */
public interface Forecaster {
  /** For a dashboard that has none. */
  Forecaster NONE = (building, events, start) -> Run.failed("this server does not run scenarios");

  /**
   * The state of a building's scenario. Never waits for it.
   *
   * @param events the building's assessed ones, newest first
   * @param start whether to start it, unless it is under way or done
   */
  Run runOf(Building building, List<PastEvent> events, boolean start);

  /** An assessed event, whose documents are read only when they are asked for. */
  record PastEvent(
      String id,
      int revision,
      Supplier<Assessment> assessment,
      Supplier<Optional<Building>> buildingInForce,
      Supplier<Optional<Recording>> waveforms) {}

  /** How far a scenario has got. */
  enum State {
    /** Not asked for since the building's file or its events last changed. */
    IDLE,
    /** Not started, because too many others wait. */
    BUSY,
    /** Behind another scenario, or paused while a building shakes or is assessed. */
    WAITING,
    RUNNING,
    DONE,
    FAILED;

    @JsonValue
    @Override
    public String toString() {
      return Json.wordFor(this);
    }
  }

  /**
   * A scenario.
   *
   * @param progress from 0 to 1
   * @param forecast the document, once it is done
   */
  record Run(State state, double progress, @Nullable Object forecast, @Nullable String error) {
    public static Run of(State state, double progress) {
      return new Run(state, progress, null, null);
    }

    public static Run failed(String error) {
      return new Run(State.FAILED, 0, null, error);
    }
  }
}
