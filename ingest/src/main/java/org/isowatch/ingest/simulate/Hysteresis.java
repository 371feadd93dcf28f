package org.isowatch.ingest.simulate;

/** Smooth hysteresis coupled in two directions (Park, Wen and Ang, 1986). Its size is at most 1. */
final class Hysteresis {
  /** The state moves in steps no longer than this share of the yield displacement. */
  private static final double LONGEST_STEP = 0.1;

  private final double yieldDisplacement;
  private double lastX;
  private double lastY;
  private double stateX;
  private double stateY;

  Hysteresis(double yieldDisplacement) {
    this.yieldDisplacement = yieldDisplacement;
  }

  void moveTo(double x, double y) {
    double moveX = (x - lastX) / yieldDisplacement;
    double moveY = (y - lastY) / yieldDisplacement;
    int steps = 1 + (int) ((Math.abs(moveX) + Math.abs(moveY)) / LONGEST_STEP);
    for (int step = 0; step < steps; step++) {
      double loading = Math.max(0, stateX * moveX + stateY * moveY);
      stateX += (moveX - stateX * loading) / steps;
      stateY += (moveY - stateY * loading) / steps;
    }
    lastX = x;
    lastY = y;
  }

  double x() {
    return stateX;
  }

  double y() {
    return stateY;
  }
}
