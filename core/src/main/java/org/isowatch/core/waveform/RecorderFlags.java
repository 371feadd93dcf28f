package org.isowatch.core.waveform;

import org.jetbrains.annotations.ApiStatus;

/**
 * What a miniSEED record says about its own samples and clock.
 *
 * @param calibration calibration signals are present
 * @param timingQuality per cent, on the maker's own scale. Zero also stands for "not stated", as
 *     blockette 1001 cannot tell the two apart
 */
@ApiStatus.Internal
public record RecorderFlags(
    boolean calibration, boolean timeTagQuestionable, boolean clockLocked, int timingQuality) {
  public static final RecorderFlags NONE = new RecorderFlags(false, false, false, 0);

  /** SEED 2.4, fixed header: bits of fields 12 (activity), 13 (I/O and clock) and 14 (quality). */
  private static final int SEED_CALIBRATION = 1;

  private static final int SEED_LOCKED = 1 << 5;
  private static final int SEED_QUESTIONABLE = 1 << 7;

  /** miniSEED 3, fixed header: bits of field 3. */
  private static final int CALIBRATION = 1;

  private static final int QUESTIONABLE = 1 << 1;
  private static final int LOCKED = 1 << 2;

  /** A quality outside 0 to 100, such as the 255 of an unset byte, counts as not stated. */
  public RecorderFlags {
    timingQuality = timingQuality >= 0 && timingQuality <= 100 ? timingQuality : 0;
  }

  /** From the three flag bytes of a SEED 2.4 fixed header, and field 3 of blockette 1001. */
  public static RecorderFlags ofSeed(
      int activity, int ioAndClock, int dataQuality, int timingQuality) {
    return new RecorderFlags(
        (activity & SEED_CALIBRATION) != 0,
        (dataQuality & SEED_QUESTIONABLE) != 0,
        (ioAndClock & SEED_LOCKED) != 0,
        timingQuality);
  }

  static RecorderFlags ofMiniSeed3(int flags, int timingQuality) {
    return new RecorderFlags(
        (flags & CALIBRATION) != 0,
        (flags & QUESTIONABLE) != 0,
        (flags & LOCKED) != 0,
        timingQuality);
  }

  public byte seedActivity() {
    return (byte) (calibration ? SEED_CALIBRATION : 0);
  }

  public byte seedIoAndClock() {
    return (byte) (clockLocked ? SEED_LOCKED : 0);
  }

  public byte seedDataQuality() {
    return (byte) (timeTagQuestionable ? SEED_QUESTIONABLE : 0);
  }

  byte miniSeed3() {
    return (byte)
        ((calibration ? CALIBRATION : 0)
            | (timeTagQuestionable ? QUESTIONABLE : 0)
            | (clockLocked ? LOCKED : 0));
  }

  RecorderFlags withQuestionableTimeTag() {
    return new RecorderFlags(calibration, true, clockLocked, timingQuality);
  }
}
