package org.isowatch.ingest.archive;

import java.io.IOException;
import java.io.InputStream;

/** Takes the files of an archive, one at a time. */
interface EntryConsumer {
  void accept(String name, InputStream content) throws IOException;
}
