package org.isowatch.core.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.design.ForceLaw;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.unit.Unit;

/**
 * A condition of SN KR 20-03:2025 that a building file gives the means to judge.
 *
 * @param value what the building has, in words
 */
public record Condition(String clause, String requirement, String value, boolean met) {

  /** Those of 5.2.4, 8.3.6 and 8.4.2 to 8.4.4 that can be judged, at the design displacement. */
  static List<Condition> of(Building building, IsolationLayer layer, Torsion torsion) {
    ForceLaw law = layer.forceLaw();
    double design = layer.designDisplacement();
    double period = law.effectivePeriod(design);
    Double fixedBase = building.superstructure().fixedBasePeriod();
    List<Condition> all = new ArrayList<>();
    if (fixedBase != null) {
      String shown = Unit.SECOND.format(fixedBase);
      all.add(new Condition("5.2.4 а", "fixed-base period under 1 s", shown, fixedBase < 1));
      all.add(periodAtLeast("5.2.4 б", 2, period, fixedBase));
    }
    // A law made up from effective values has no shape to judge.
    if (!layer.bearings().isEmpty()) {
      double kept = law.effectiveStiffness(design) / law.effectiveStiffness(0.2 * design);
      double restoring =
          design
              * (law.effectiveStiffness(design) - law.effectiveStiffness(design / 2) / 2)
              / Unit.GRAVITY;
      all.add(share("8.3.6 а", "stiffness at least 50 % of that at 0.2 d", kept, kept >= 0.5));
      String rise = "force from 0.5 d to d rises by 2.5 % of the weight";
      all.add(share("8.3.6 г", rise, Math.max(0, restoring), restoring >= 0.025));
    }
    double damping = law.effectiveDamping(design);
    double size = Math.max(building.plan().sizeX(), building.plan().sizeY());
    double eccentricity = torsion.eccentricityShare();
    all.add(share("8.3.6 б", "effective damping at most 30 %", damping, damping <= 0.3 + 1e-9));
    String centred = "total eccentricity at most 7.5 % of the plan";
    all.add(share("8.4.2", centred, eccentricity, eccentricity <= 0.075));
    all.add(
        new Condition("8.4.3 б", "plan at most 50 m long", Unit.METRE.format(size), size <= 50));
    // Periods are judged to the hundredth of a second, to which designs state them.
    all.add(
        new Condition(
            "8.4.3 д", "effective period at most 3 s", Unit.SECOND.format(period), period < 3.005));
    if (fixedBase != null) {
      all.add(periodAtLeast("8.4.3 д", 3, period, fixedBase));
    }
    all.sort(Comparator.comparing(Condition::clause));
    return all;
  }

  private static Condition share(String clause, String requirement, double share, boolean met) {
    return new Condition(clause, requirement, Unit.PER_CENT.format(share), met);
  }

  private static Condition periodAtLeast(
      String clause, int times, double period, double fixedBase) {
    String requirement = "effective period at least " + times + " fixed-base periods";
    return new Condition(
        clause, requirement, Decimals.format(period / fixedBase, 3), period >= times * fixedBase);
  }
}
