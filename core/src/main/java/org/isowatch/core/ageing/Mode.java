package org.isowatch.core.ageing;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * A mode of vibration at small amplitude.
 *
 * @param damping fraction of critical
 * @param shape by channel, real, with its largest value 1
 */
public record Mode(@JsonProperty("frequency_hz") double frequency, double damping, double[] shape) {

  /** The modal assurance criterion: 1 for shapes that are alike, 0 for orthogonal ones. */
  public static double likeness(double[] one, double[] other) {
    double product = 0;
    double first = 0;
    double second = 0;
    for (int index = 0; index < one.length; index++) {
      product += one[index] * other[index];
      first += one[index] * one[index];
      second += other[index] * other[index];
    }
    return product * product / (first * second);
  }
}
