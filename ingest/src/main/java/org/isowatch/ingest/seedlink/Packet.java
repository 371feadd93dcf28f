package org.isowatch.ingest.seedlink;

/** What a server sends once the handshake is over. */
sealed interface Packet {
  /** A numbered packet, which holds miniSEED unless its record is empty. */
  record Data(long sequence, byte[] record) implements Packet {}

  /** An answer to INFO, which only shows that the server is there. */
  record Info() implements Packet {}
}
