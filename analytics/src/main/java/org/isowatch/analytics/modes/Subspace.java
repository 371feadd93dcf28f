package org.isowatch.analytics.modes;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.isowatch.core.ageing.Mode;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Covariance-driven stochastic subspace identification in one band of frequency. The covariances of
 * the band's strongest directions come from the spectra, and a model is fitted at every even order.
 */
final class Subspace {
  private static final int MOST_DIRECTIONS = 6;

  /** The Hankel matrix has about so many rows, in at most so many blocks. */
  private static final int ROWS = 120;

  private static final int MOST_BLOCKS = 40;
  private static final int HIGHEST_ORDER = 40;
  private static final int LOWEST_ORDER = 8;

  /** Lags reach at most this share of the window. */
  private static final double LONGEST_LAG = 0.3;

  private final RealMatrix directions;
  private final double rate;
  private final RealMatrix observability;

  /** For the band from zero up to a bin. */
  Subspace(CrossSpectra spectra, int bins) {
    RealMatrix all =
        new SingularValueDecomposition(spectra.sum(Math.max(1, bins / 8), bins)).getU();
    int count = Math.min(MOST_DIRECTIONS, all.getColumnDimension());
    int blocks = (int) Math.min(Math.min(MOST_BLOCKS, ROWS / count), LONGEST_LAG * bins);
    this.directions = all.getSubMatrix(0, all.getRowDimension() - 1, 0, count - 1);
    this.rate = 2 * bins * spectra.resolution;
    RealMatrix hankel = new Array2DRowRealMatrix(blocks * count, blocks * count);
    DoubleFFT_1D transform = new DoubleFFT_1D(2L * bins);
    for (int first = 0; first < count; first++) {
      for (int second = 0; second < count; second++) {
        double[] covariance =
            spectra.between(directions.getColumn(first), directions.getColumn(second), bins);
        transform.realInverse(covariance, true);
        for (int row = 0; row < blocks; row++) {
          for (int column = 0; column < blocks; column++) {
            int lag = row + column + 1;
            double value = covariance[lag] / CrossSpectra.taperAt(lag / (2.0 * bins));
            hankel.setEntry(row * count + first, column * count + second, value);
          }
        }
      }
    }
    this.observability =
        new SingularValueDecomposition(hankel.scalarMultiply(1 / hankel.getFrobeniusNorm())).getU();
  }

  /** Each model's poles. */
  List<List<Mode>> poles() {
    int count = directions.getColumnDimension();
    int rows = observability.getRowDimension();
    List<List<Mode>> models = new ArrayList<>();
    for (int order = LOWEST_ORDER; order <= Math.min(HIGHEST_ORDER, rows - count - 2); order += 2) {
      RealMatrix upper = observability.getSubMatrix(0, rows - count - 1, 0, order - 1);
      RealMatrix lower = observability.getSubMatrix(count, rows - 1, 0, order - 1);
      try {
        models.add(
            polesOf(
                new QRDecomposition(upper).getSolver().solve(lower),
                directions.multiply(upper.getSubMatrix(0, count - 1, 0, order - 1))));
      } catch (MathIllegalArgumentException
          | MathIllegalStateException
          | MathArithmeticException degenerate) {
        models.add(List.of());
      }
    }
    return models;
  }

  private List<Mode> polesOf(RealMatrix system, RealMatrix output) {
    EigenDecomposition eigen = new EigenDecomposition(system);
    List<Mode> poles = new ArrayList<>();
    for (int index = 0; index + 1 < system.getRowDimension(); index++) {
      double real = eigen.getRealEigenvalue(index);
      double imaginary = eigen.getImagEigenvalue(index);
      if (imaginary > 0) {
        double decay = -Math.log(Math.hypot(real, imaginary));
        double turn = Math.hypot(decay, Math.atan2(imaginary, real));
        // A complex pair's vector stands in two columns, its real part and its imaginary.
        RealVector first = output.operate(eigen.getEigenvector(index));
        RealVector second = output.operate(eigen.getEigenvector(index + 1));
        poles.add(new Mode(turn * rate / (2 * Math.PI), decay / turn, nearestReal(first, second)));
      }
    }
    return poles;
  }

  /** The complex shape, turned in phase until it is as real as it can be. */
  private static double[] nearestReal(RealVector real, RealVector imaginary) {
    double difference = real.dotProduct(real) - imaginary.dotProduct(imaginary);
    double angle = Math.atan2(2 * real.dotProduct(imaginary), difference) / 2;
    RealVector shape = real.combine(Math.cos(angle), Math.sin(angle), imaginary);
    double least = shape.getMinValue();
    return shape.mapDivide(-least > shape.getMaxValue() ? least : shape.getMaxValue()).toArray();
  }
}
