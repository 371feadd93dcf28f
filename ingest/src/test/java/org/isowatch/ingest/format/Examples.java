package org.isowatch.ingest.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A small file of each format, built here. Each holds {@link #VALUES} at 100 Hz. */
public final class Examples {
  /** Some fill their fields, and so touch the one before. */
  static final double[] VALUES = {1.5, -1234.5, -1234.5, 0.25, 3, -4, 5, 6, -7.75, 8};

  private Examples() {}

  public static String text(String format) {
    return switch (format) {
      case "peer" -> peer("ACCELERATION", "G");
      case "csmip1" -> csmip1();
      case "csmip2" -> csmip2(1) + csmip2(2);
      case "film" -> film(0, 0, 0.01, 10, 0.0125, -10, 0.02, 5, 0.03, 5);
      case "cosmos" -> cosmos("acceleration", "cm/sec2(04)", 2);
      case "smc" -> smc("2 CORRECTED ACCELEROGRAM", 100, VALUES);
      case "knet" -> knet();
      case "esm" -> esm("ACCELERATION", "cm/s^2");
      case "afad" -> afad();
      default -> throw new IllegalArgumentException(format);
    };
  }

  public static String peer(String quantity, String unit) {
    return "PEER\nPlace\n"
        + quantity
        + " TIME SERIES IN UNITS OF "
        + unit
        + "\nNPTS=   10, DT=   .0100 SEC\n"
        + lines("%15.7E", 5, VALUES);
  }

  private static String csmipText(String channel, String unit) {
    return "Uncorrected Accelerogram Data\n\n\n"
        + "12345-A1                  Start time:  3/01/26, 01:00: 2.5 PST\nStation No. 12345   42.870N\n\n"
        + "Chan  "
        + channel
        + "\n\n\n\nNo. of Points =      5\nUnits of uncor accel are sec and "
        + unit
        + ".\n\n";
  }

  private static String csmip1() {
    return csmipText("1: 90 Deg", "g")
        + "    0\n".repeat(14)
        + "    10 Accelerogram points at 100 pts/sec in units of g .      Format: (8f10.4)\n"
        + lines("%10.4f", 8, VALUES)
        + "/&  End of data\n";
  }

  /** Five times and values, in tenths of g. */
  public static String film(double... pairs) {
    return csmipText("1: 90 Deg", "g/10")
        + "    0\n".repeat(14)
        + lines("%8.4f", 10, pairs)
        + "/&\n";
  }

  private static String csmip2(int channel) {
    return "Corrected accelerogram\n"
        + csmipText("1: 90 Deg (Sta Chn: " + channel + ")", "g")
        + "    0\n".repeat(31)
        + "   10 POINTS OF ACCEL DATA EQUALLY SPACED AT  .010 SEC.  (UNITS: CM/SEC/SEC)\n"
        + lines("%10.4f", 8, VALUES)
        + "   10 POINTS OF VELOC DATA EQUALLY SPACED AT  .010 SEC.  (UNITS: CM/SEC)\n"
        + lines("%10.4f", 8, new double[10])
        + "/&  End of data\n";
  }

  /** Its recorder gives 2 µV a count behind a gain of 4, and its sensor 0.5 V/g. */
  public static String cosmos(String quantity, String unit, int volume) {
    double[] integers =
        filled(100, -999, 1, volume, 2, 1, 40, 2026, 42, 3, 43, 1, 44, 9, 45, 0, 50, 7);
    double[] reals = filled(100, -999, 22, 2, 30, 2.5, 34, 0.02, 42, 0.5, 47, 4, 62, 10);
    return "Corrected "
        + quantity
        + " (Format v01.20 with 13 text lines)\n\n\n\nStatn No: 05- 12345 Code:KR-HOSP\n"
        + "\n".repeat(8)
        + " 100 Integer-header values follow on  10 lines, Format= (10I8)\n"
        + lines("%8.0f", 10, integers)
        + " 100 Real-header values follow on  17 lines, Format= (6F13.6)\n"
        + lines("%13.6f", 6, reals)
        + "   1 Comment line(s) follow, each starting with a \"|\":\n| none\n"
        + "      10 "
        + quantity
        + " pts, approx   0 secs, units="
        + unit
        + ",Format=(8F10.4)\n"
        + lines("%10.4f", 8, VALUES)
        + "End-of-data for Chan  7\n";
  }

  public static String smc(String title, double rate, double... values) {
    double[] integers =
        filled(48, -32768, 2, 2026, 3, 60, 4, 9, 5, 0, 6, 2, 7, 500, 16, 1, 17, values.length);
    return title
        + "\n*\n*\n     2026  03  01    0900 Place\n"
        + "*\n".repeat(7)
        + lines("%10.0f", 8, integers)
        + lines("%15.7E", 5, filled(50, 1.7e38, 2, rate))
        + "|<SCNL>HOSP.HNE.KR.--\n"
        + lines("%10.4f", 8, values);
  }

  private static String knet() {
    return "Origin Time       2026/03/01 18:00:00\nLat.              41.0\n\n\n\nStation Code      ABC001\n\n\n\n"
        + "Record Time       2026/03/01 18:00:17.5\nSampling Freq(Hz) 100Hz\nDuration Time(s)  0.1\nDir.              5\n"
        + "Scale Factor      2000(gal)/8000\n\n\nMemo.\n"
        + lines("%8.0f ", 8, DoubleStream.of(VALUES).map(value -> 4 * value).toArray());
  }

  public static String esm(String type, String unit) {
    return "EVENT_NAME: Çay\nNETWORK: KR\nSTATION_CODE: HOSP\nLOCATION: 00\n"
        + "DATE_TIME_FIRST_SAMPLE_YYYYMMDD_HHMMSS: 20260301_090002.500\nSAMPLING_INTERVAL_S: 0.010000\nNDATA: 10\n"
        + "STREAM: HNE\nUNITS: "
        + unit
        + "\nDATA_TYPE: "
        + type
        + "\nUSER5: \n"
        + lines("%.6f", 1, VALUES);
  }

  private static String afad() {
    return "STRONG GROUND MOTION RECORDS OF TURKIYE\nSTATION ID              : 0921\n"
        + "RECORD TIME             : 01/03/2026 09:00:02.500000 (GMT)\nNUMBER OF DATA          : 10\n"
        + "SAMPLING INTERVAL (sec) : 0.01\nRAW PGA VALUES (gal)    : (N-S) 1234.5\n   N-S   E-W   U-D\n"
        + lines(
            "%13.6f",
            3, DoubleStream.of(VALUES).flatMap(value -> DoubleStream.of(value, 1, 2)).toArray());
  }

  /** KR.HOSP..HNE, 2.5 s after 2026-03-01T09:00:00Z; IDEP 8 is acceleration. */
  public static byte[] sac(ByteOrder order, int version, int idep) {
    ByteBuffer file =
        ByteBuffer.allocate(632 + 4 * VALUES.length + (version == 7 ? 176 : 0)).order(order);
    IntStream.range(0, 70).forEach(word -> file.putFloat(-12345));
    IntStream.range(70, 110).forEach(word -> file.putInt(-12345));
    file.put("-12345  ".repeat(24).getBytes(UTF_8));
    DoubleStream.of(VALUES).forEach(value -> file.putFloat((float) value));
    if (version == 7) {
      file.putDouble(0.01).putDouble(2.25);
    } else {
      file.putFloat(0, 0.01f).putFloat(4 * 5, 2.25f);
    }
    file.position(4 * 70);
    IntStream.of(2026, 60, 9, 0, 0, 250, version).forEach(file::putInt);
    file.putInt(4 * 79, VALUES.length).putInt(4 * 85, 1).putInt(4 * 86, idep).putInt(4 * 105, 1);
    file.put(440, "HOSP    ".getBytes(UTF_8)).put(600, "HNE     KR      ".getBytes(UTF_8));
    return file.array();
  }

  /** A header whose values are unknown but for those given, each after its number from 1. */
  private static double[] filled(int length, double unknown, double... numbersAndValues) {
    double[] header = new double[length];
    Arrays.fill(header, unknown);
    for (int index = 0; index < numbersAndValues.length; index += 2) {
      header[(int) numbersAndValues[index] - 1] = numbersAndValues[index + 1];
    }
    return header;
  }

  private static String lines(String format, int perLine, double[] values) {
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < values.length; index++) {
      text.append(String.format(Locale.ROOT, format, values[index]));
      text.append((index + 1) % perLine == 0 || index + 1 == values.length ? "\n" : "");
    }
    return text.toString();
  }
}
