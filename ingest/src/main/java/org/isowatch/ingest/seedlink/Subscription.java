package org.isowatch.ingest.seedlink;

import java.time.Duration;
import java.util.List;
import org.isowatch.ingest.source.Endpoint;
import org.isowatch.ingest.source.StationCode;
import org.jspecify.annotations.Nullable;

/**
 * One station of one server.
 *
 * @param channels codes with ? for any character; none for all
 * @param version null for the newest that the server offers
 * @param timeout how long the server may be silent, keep-alives included
 */
record Subscription(
    Endpoint server,
    StationCode station,
    List<String> channels,
    @Nullable Protocol version,
    Duration timeout) {

  String name() {
    return "seedlink " + server + " " + station;
  }
}
