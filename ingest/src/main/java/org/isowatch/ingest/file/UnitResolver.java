package org.isowatch.ingest.file;

import org.isowatch.core.input.InputException;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.format.Series;
import org.isowatch.ingest.inventory.Inventory;

/** Gives a series its unit: the file's own, else the inventory's, else the user's. */
record UnitResolver(ReadOptions options, ReadNotes notes) {

  Trace apply(Series series) {
    Trace trace = withGivenUnit(calibrated(series));
    Unit unit = trace.unit();
    if (unit != null && series.quantity() != null && unit.dimension() != series.quantity()) {
      throw new InputException(
          "the file says that channel %s is %s, so its unit cannot be %s"
              .formatted(trace.channel(), series.quantity(), unit.symbol()));
    }
    return trace;
  }

  private Trace calibrated(Series series) {
    Inventory inventory = options.inventory();
    Trace trace = series.trace();
    if (inventory == null || trace.unit() != null) {
      return trace;
    }
    Trace calibrated = series.dated() ? inventory.calibrate(trace) : trace;
    if (calibrated.unit() == null) {
      notes.add("The inventory has no gain for " + trace.channel() + " at the time of the record.");
    }
    return calibrated;
  }

  private Trace withGivenUnit(Trace trace) {
    Unit given = options.unit();
    Unit stated = trace.unit();
    if (given == null) {
      return trace;
    }
    if (stated == null) {
      return trace.scaled(1, given);
    }
    if (stated != given && stated.dimension() == given.dimension()) {
      throw new InputException(
          "the file gives the unit of %s as %s, but --unit says %s. Drop --unit."
              .formatted(trace.channel(), stated.symbol(), given.symbol()));
    }
    return trace;
  }
}
