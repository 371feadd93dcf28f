package org.isowatch.core.building.file;

import java.util.ArrayList;
import java.util.List;
import org.isowatch.core.design.ForceLaw;
import org.isowatch.core.design.PendulumStage;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;

/** Reads the {@code stages} of a double or triple pendulum. */
final class StagesSection {
  private StagesSection() {}

  /** The law under a unit load, for a bearing that slips at a displacement, m. */
  static ForceLaw read(YamlValue list, double slip) {
    List<PendulumStage> stages = new ArrayList<>();
    double friction = 0;
    double force = 0;
    for (YamlValue entry : list.list()) {
      YamlMapping stage = entry.mapping("friction", "displacement", "radius");
      double onset = 0;
      if (stages.isEmpty()) {
        stage.refuse("to the first stage, which begins at rest", "displacement");
        friction = DeviceValues.friction(stage.get("friction"));
        force = friction;
      } else {
        PendulumStage last = stages.get(stages.size() - 1);
        onset = onsetAfter(last, force, stage);
        force += (onset - last.onset()) / last.radius();
      }
      double radius = stage.get("radius").quantity(0.05, 50, Unit.METRE);
      int count = stages.size();
      if (count > 1
          && radius > stages.get(count - 1).radius()
          && stages.get(count - 1).radius() < stages.get(count - 2).radius()) {
        throw entry.mistake(
            "the radius must first grow from stage to stage, and then only shrink. Check the order.");
      }
      stages.add(new PendulumStage(onset, radius));
    }
    if (stages.isEmpty()) {
      throw list.mistake("'stages' is empty. Add one with its 'friction' and 'radius'.");
    }
    return PendulumStage.lawOf(friction, slip, stages);
  }

  /** For a last stage that began at a force, as a share of the load. */
  private static double onsetAfter(PendulumStage last, double force, YamlMapping stage) {
    double onset;
    if (stage.has("displacement")) {
      stage.refuse("beside 'displacement'", "friction");
      onset = stage.get("displacement").quantity(0.5, 3000, Unit.MILLIMETRE);
    } else {
      onset = last.onset() + (DeviceValues.friction(stage.get("friction")) - force) * last.radius();
    }
    if (onset <= last.onset()) {
      throw stage
          .whole()
          .mistake(
              "this stage begins no later than the one before. List the stages by rising friction or displacement, and join those that are equal.");
    }
    return onset;
  }
}
