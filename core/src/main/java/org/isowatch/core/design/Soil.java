package org.isowatch.core.design;

/** Ground types, with the corner periods TB and TC of their spectra in seconds. */
public enum Soil {
  IA(0.15, 0.48),
  IB(0.15, 0.48),
  II(0.20, 0.72),
  III(0.25, 0.96);

  final double plateauStart;
  final double plateauEnd;

  Soil(double plateauStart, double plateauEnd) {
    this.plateauStart = plateauStart;
    this.plateauEnd = plateauEnd;
  }
}
