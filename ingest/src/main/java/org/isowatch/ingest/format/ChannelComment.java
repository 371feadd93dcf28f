package org.isowatch.ingest.format;

import java.util.Optional;
import java.util.regex.Pattern;

/** The comment in which COSMOS and SMC files give station, channel, network and location. */
final class ChannelComment {
  private static final Pattern SCNL = Pattern.compile("<SCNL> ?(\\w+)\\.(\\w+)\\.(\\w+)\\.(\\w*)");

  private ChannelComment() {}

  /** NET.STA.LOC.CHA, if a line from one index up to another has the comment. */
  static Optional<String> seedName(TextFile file, int from, int to) {
    return file.find(SCNL, from, to)
        .map(
            codes ->
                String.join(".", codes.group(3), codes.group(1), codes.group(4), codes.group(2)));
  }
}
