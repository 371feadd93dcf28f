package org.isowatch.core.design;

import java.util.ArrayList;
import java.util.List;
import org.jetbrains.annotations.ApiStatus;

/**
 * A stretch of a double or triple pendulum's loading curve, along which the same surfaces slide
 * (Table 8.1; Fenz and Constantinou, 2008).
 *
 * @param onset the displacement at which it begins, m; zero for the first
 * @param radius the sum of the effective radii of those surfaces, m
 */
@ApiStatus.Internal
public record PendulumStage(double onset, double radius) {
  /**
   * The law of a pendulum under a unit load, from its stages in order.
   *
   * <p>Each change to a longer radius is a spring that stops growing there. Such parts unload by
   * Masing's rule, as the bearing does. A change to a shorter radius is taken as elastic.
   *
   * @param friction that at which the first stage begins
   * @param slip how far the bearing deforms before that, m
   */
  public static ForceLaw lawOf(double friction, double slip, List<PendulumStage> stages) {
    double stiffness = 1 / stages.get(0).radius;
    List<BilinearLaw> loops = new ArrayList<>();
    List<Stiffening> stiffenings = new ArrayList<>();
    for (int index = 1; index < stages.size(); index++) {
      PendulumStage stage = stages.get(index);
      double lost = 1 / stages.get(index - 1).radius - 1 / stage.radius;
      if (lost > 0) {
        loops.add(new BilinearLaw(lost * stage.onset, 0, stage.onset));
        stiffness -= lost;
      } else {
        stiffenings.add(new Stiffening(stage.onset, -lost));
      }
    }
    return new ForceLaw(new BilinearLaw(friction, stiffness, slip), loops, List.of(), stiffenings);
  }
}
