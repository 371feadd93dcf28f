package org.isowatch.ingest.origin;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.isowatch.core.building.Coordinates;
import org.isowatch.core.earthquake.Origin;
import org.isowatch.core.input.InputFiles;

/** A client of fdsnws-event 1. It asks by time and radius, and follows no redirect. */
public final class FdsnEventService {
  private static final Duration TIMEOUT = Duration.ofSeconds(20);
  private static final int LARGEST_ANSWER = 8 << 20;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

  private final String query;

  /** Takes a data centre's address, with or without the service's standard path. */
  public FdsnEventService(URI address) {
    this.query =
        address.toString().replaceFirst("(/fdsnws(/event(/1(/query)?)?)?)?/*$", "")
            + "/fdsnws/event/1/query";
  }

  /**
   * The origins between two times that lie near enough to matter. The server is told the place only
   * to a tenth of a degree.
   *
   * @throws InputException if the answer is not QuakeML
   */
  public List<Origin> origins(Coordinates near, Instant from, Instant to) throws IOException {
    String parameters =
        String.format(
            Locale.ROOT,
            "?starttime=%s&endtime=%s&latitude=%.1f&longitude=%.1f&minradius=0&maxradius=%d",
            TIME.format(from),
            TIME.format(to),
            near.latitude(),
            near.longitude(),
            Origin.FURTHEST_DEGREES);
    HttpURLConnection connection =
        (HttpURLConnection) URI.create(query + parameters).toURL().openConnection();
    try {
      connection.setInstanceFollowRedirects(false);
      connection.setConnectTimeout((int) TIMEOUT.toMillis());
      connection.setReadTimeout((int) TIMEOUT.toMillis());
      connection.setRequestProperty("User-Agent", "isowatch");
      connection.setRequestProperty("Accept", "application/xml, */*");
      int status = connection.getResponseCode();
      if (status == HttpURLConnection.HTTP_NO_CONTENT) {
        return List.of();
      }
      if (status != HttpURLConnection.HTTP_OK) {
        throw new IOException(query + " answered HTTP " + status);
      }
      return QuakeMl.read(query, InputFiles.decode(query, bodyOf(connection)));
    } finally {
      connection.disconnect();
    }
  }

  private byte[] bodyOf(HttpURLConnection connection) throws IOException {
    long deadline = System.nanoTime() + TIMEOUT.toNanos();
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    byte[] piece = new byte[1 << 14];
    try (InputStream stream = connection.getInputStream()) {
      for (int count = stream.read(piece); count >= 0; count = stream.read(piece)) {
        body.write(piece, 0, count);
        if (body.size() > LARGEST_ANSWER || System.nanoTime() - deadline > 0) {
          throw new IOException(query + " answered with more than 8 MB, or for more than 20 s");
        }
      }
    }
    return body.toByteArray();
  }
}
