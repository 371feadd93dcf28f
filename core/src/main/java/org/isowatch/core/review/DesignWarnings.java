package org.isowatch.core.review;

import java.util.ArrayList;
import java.util.List;
import org.isowatch.core.building.BearingGroup;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Limit;
import org.isowatch.core.building.LimitOrigin;
import org.isowatch.core.building.RubberGeometry;
import org.isowatch.core.design.Snip2006;
import org.isowatch.core.unit.Unit;

/** Gathers the places where a layer's description and the codes disagree. */
final class DesignWarnings {
  /** Our tolerance: twice that to which the code iterates. */
  private static final double AGREEMENT = 0.1;

  /** Over this many storeys, the spectrum takes the factor γh (7.1.6). */
  private static final int LOW_RISE = 5;

  private final Building building;
  private final IsolationLayer layer;
  private final List<String> warnings = new ArrayList<>();

  DesignWarnings(Building building, IsolationLayer layer) {
    this.building = building;
    this.layer = layer;
  }

  /** Compares the design displacement with a code's, m, and with the other that the code allows. */
  void compare(String source, double computed, double alternative) {
    double design = layer.designDisplacement();
    boolean large = design > (1 + AGREEMENT) * Math.max(computed, alternative);
    if (large || design < (1 - AGREEMENT) * Math.min(computed, alternative)) {
      add(
          "the design displacement is %s, but %s gives %s. %s Check it against the design documents."
              .formatted(
                  shown(design),
                  source,
                  shown(computed),
                  large
                      ? "Alerts would come late if the file is wrong."
                      : "The design earthquake would pass this limit."));
    }
  }

  void checkRoomForTwist(double twistFactor) {
    if (isTotalAssumed()) {
      add(
          "total_design_displacement is not given, so the centre's %s stands in for it, and the worst bearing will reach it early. With twist it would be about %s (3.29). Take it from the design documents."
              .formatted(shown(layer.designDisplacement()), shown(total(twistFactor))));
    }
    Double moat = layer.moatClearance();
    if (moat != null && moat < total(twistFactor)) {
      add(
          "the moat clearance, %s, is less than the total design displacement, %s with twist (6.3.23)."
              .formatted(shown(moat), shown(total(twistFactor))));
    }
  }

  void checkRubber(double twistFactor) {
    double total = total(twistFactor);
    for (BearingGroup group : layer.bearings()) {
      RubberGeometry rubber = group.rubber();
      if (rubber != null) {
        if (rubber.shearStrain(total) > rubber.shearStrainLimit().value()) {
          addAtTotal(group, "shear strain", rubber.shearStrain(total), rubber.shearStrainLimit());
        }
        if (rubber.overlap(total) < rubber.leastOverlap().value()) {
          addAtTotal(group, "overlap", rubber.overlap(total), rubber.leastOverlap());
        }
      }
    }
  }

  private void addAtTotal(BearingGroup group, String quantity, double value, Limit limit) {
    add(
        "at the total design displacement, the %s of the %s bearings is %s, past %s limit of %s."
            .formatted(
                quantity,
                group.type(),
                Unit.PER_CENT.format(value),
                limit.origin() == LimitOrigin.DESIGNER ? "the designer's" : "our assumed",
                Unit.PER_CENT.format(limit.value())));
  }

  /** The site is the whole building's, so only the lowest layer speaks of it. */
  void checkSite() {
    if (!building.isolation().get(0).equals(layer)) {
      return;
    }
    int storeys = building.levels().size() - 1 - building.indexOf(layer.above());
    if (storeys > LOW_RISE && !building.site().hasSpectrumFactor()) {
      warnings.add(
          "The superstructure has %s storeys. In importance classes II to IV its spectrum then takes the factor γh (7.1.6): give it as spectrum_factor."
              .formatted(storeys));
    }
    Double coefficient = building.site().seismicCoefficient();
    if (coefficient != null && Snip2006.isOutOfOrder(coefficient)) {
      warnings.add(
          "Cv is 0.51, as Table 1 of SNiP KR 20-03:2006 prints for hard rock at intensity 9. That is above softer rock's 0.48, and may be a misprint. Check it against the design documents.");
    }
  }

  private boolean isTotalAssumed() {
    return layer.assumed().contains(IsolationLayer.Default.TOTAL_DESIGN_DISPLACEMENT);
  }

  private double total(double twistFactor) {
    return layer.totalDesignDisplacement() * (isTotalAssumed() ? twistFactor : 1);
  }

  private void add(String warning) {
    warnings.add("Layer " + layer.name() + ": " + warning);
  }

  private static String shown(double displacement) {
    return Unit.MILLIMETRE.format(displacement);
  }

  List<String> all() {
    return List.copyOf(warnings);
  }
}
