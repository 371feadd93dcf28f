package org.isowatch.dashboard.web;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.bearingtest.BearingTest;
import org.isowatch.core.bearingtest.RigColumns;
import org.isowatch.core.building.Building;
import org.isowatch.core.input.InputException;
import org.isowatch.core.reading.Check;
import org.jspecify.annotations.Nullable;

/** The analysis that the dashboard needs but does not hold itself. */
public interface Examiner {
  /** For a dashboard that has none. */
  Examiner NONE =
      new Examiner() {
        @Override
        public List<Check> limitsOf(Building building) {
          return List.of();
        }

        @Override
        public Assessment assess(
            Building building,
            Path record,
            @Nullable String unit,
            @Nullable String rate,
            Consumer<String> notes) {
          throw new InputException("this server does not assess files");
        }
      };

  /**
   * Finds the cycles in a test rig's table.
   *
   * @throws InputException if the table cannot be used
   */
  default BearingTest bearingTest(Path table, RigColumns columns) {
    throw new InputException("this server does not read bearing tests");
  }

  /** The checks that a building's sensors allow, with no values. */
  List<Check> limitsOf(Building building);

  /**
   * Assesses a file, with a unit and a rate as the user typed them.
   *
   * @throws InputException if any of the three cannot be used
   */
  Assessment assess(
      Building building,
      Path record,
      @Nullable String unit,
      @Nullable String rate,
      Consumer<String> notes);
}
