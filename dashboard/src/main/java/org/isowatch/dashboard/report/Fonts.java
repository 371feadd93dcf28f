package org.isowatch.dashboard.report;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontFormatException;
import java.io.IOException;
import java.io.InputStream;
import org.isowatch.core.input.InputException;
import org.jspecify.annotations.Nullable;

/** DejaVu Sans from the class path, so that Cyrillic looks the same on every machine. */
final class Fonts {
  static final String FAMILY = "DejaVu Sans";

  private static @Nullable Font regular;

  private Fonts() {}

  static InputStream file(boolean bold) {
    return requireNonNull(
        Fonts.class.getResourceAsStream(
            "/net/sf/jasperreports/fonts/dejavu/DejaVuSans" + (bold ? "-Bold" : "") + ".ttf"));
  }

  static synchronized Font sized(float points) {
    if (regular == null) {
      try (InputStream in = file(false)) {
        regular = Font.createFont(Font.TRUETYPE_FONT, in);
      } catch (IOException | FontFormatException | LinkageError | InternalError unusable) {
        throw new InputException(
            "Java cannot draw text on this machine. Install fontconfig and one font; on Debian, 'apt-get install fontconfig'.",
            unusable);
      }
    }
    return regular.deriveFont(points);
  }
}
