package org.isowatch.ingest.simulate;

import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.design.ForceLaw;
import org.isowatch.core.design.Stiffening;

/**
 * The force that a pendulum's later stages add to its first, in proportion to its load. Stages
 * change sharply.
 */
final class LaterStages {
  private final ForceLaw law;

  /** Where each loop would have no force. */
  private final double[] restX;

  private final double[] restY;

  LaterStages(ForceLaw law) {
    this.law = law;
    this.restX = new double[law.loops().size()];
    this.restY = new double[restX.length];
  }

  /** For a load given as a share of that at rest. */
  void applyForce(StructuralElement.Joint joint, double load) {
    double x = joint.stretchX();
    double y = joint.stretchY();
    for (int index = 0; index < restX.length; index++) {
      BilinearLaw loop = law.loops().get(index);
      double stretchX = x - restX[index];
      double stretchY = y - restY[index];
      double kept =
          Math.min(
              1, loop.yieldDisplacement() / Math.sqrt(stretchX * stretchX + stretchY * stretchY));
      restX[index] = x - kept * stretchX;
      restY[index] = y - kept * stretchY;
      double stiffness = load * kept * loop.effectiveStiffness(0);
      joint.resist(stiffness * stretchX, stiffness * stretchY);
    }
    for (Stiffening stiffening : law.stiffenings()) {
      double stiffness = load * stiffening.secantStiffness(Math.sqrt(x * x + y * y));
      joint.resist(stiffness * x, stiffness * y);
    }
  }
}
