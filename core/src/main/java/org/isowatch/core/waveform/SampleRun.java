package org.isowatch.core.waveform;

import java.util.Arrays;
import java.util.Optional;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** Consecutive pieces of one channel, joined in a buffer that the next run uses again. */
@ApiStatus.Internal
public final class SampleRun {
  /** A buffer that has grown past so many samples is not kept. */
  private static final int LARGEST_KEPT = 8192;

  private @Nullable Trace first;
  private double[] buffer = {};
  private int length;

  /** Whether a piece starts within half a sample of the end of the run, and has its flags. */
  public boolean isContinuedBy(Trace piece) {
    return first != null && indexOf(piece) == length && first.flags().equals(piece.flags());
  }

  /** Where a piece starts in the run; the largest long if the two cannot be joined. */
  long indexOf(Trace piece) {
    return first != null && first.hasRate(piece.rate()) && first.unit() == piece.unit()
        ? Math.round(Nanos.toSeconds(piece.start() - first.start()) * first.rate())
        : Long.MAX_VALUE;
  }

  int length() {
    return length;
  }

  /** Valid up to {@link #length}. A run of one piece has not been copied. */
  double[] samples() {
    return first != null && length == first.length() ? first.samples() : buffer;
  }

  /** Starts the run, or adds the new samples of a piece that overlaps or continues it. */
  public void add(Trace piece) {
    if (first == null) {
      first = piece;
      length = piece.length();
      return;
    }
    int repeated = (int) (length - indexOf(piece));
    int fresh = piece.length() - repeated;
    if (fresh > 0) {
      if (length + fresh > buffer.length) {
        buffer = Arrays.copyOf(samples(), Math.max(length + fresh, length + length / 2));
      } else if (length == first.length()) {
        System.arraycopy(first.samples(), 0, buffer, 0, length);
      }
      System.arraycopy(piece.samples(), repeated, buffer, length, fresh);
      length += fresh;
    }
  }

  /**
   * Ends the run, and gives it as one trace with the flags of its first piece; empty if it had not
   * begun.
   */
  public Optional<Trace> take() {
    Trace run = first;
    if (run != null && length > run.length()) {
      run =
          new Trace(
              run.channel(),
              run.start(),
              run.rate(),
              Arrays.copyOf(buffer, length),
              run.unit(),
              run.flags());
    }
    first = null;
    length = 0;
    buffer = buffer.length > LARGEST_KEPT ? new double[0] : buffer;
    return Optional.ofNullable(run);
  }
}
