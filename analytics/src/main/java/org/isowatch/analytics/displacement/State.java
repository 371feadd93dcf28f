package org.isowatch.analytics.displacement;

/** The places in the state of an {@link AxisFilter}. */
final class State {
  static final int DISPLACEMENT = 0;
  static final int VELOCITY = 1;

  /** Of the relative acceleration. */
  static final int OFFSET = 2;

  /** The bearings' hysteretic state z, or the plastic part of the storeys' drift in metres. */
  static final int HYSTERESIS = 3;

  /** Only the states before this one change by themselves. */
  static final int MOVING = 4;

  /** The offset's rate of change. */
  static final int DRIFT = 4;

  /**
   * The logarithm of the bearings' stiffness over the law's; or the share by which the storeys'
   * flexibility is off.
   */
  static final int STIFFNESS = 5;

  /** The same logarithm of the bearings' strength; or the storeys' damping over stiffness, s. */
  static final int DISSIPATION = 6;

  static final int FORCE_OFFSET = 7;

  /** The share of the storeys' movement that is plastic, under their highest shear. */
  static final int FLOW = 8;

  /** From here on, one for each {@link Leak}. */
  static final int LEAKS = 9;

  static final int COUNT = LEAKS + Leak.COUNT;

  private State() {}

  static int of(Leak leak) {
    return LEAKS + leak.index();
  }
}
