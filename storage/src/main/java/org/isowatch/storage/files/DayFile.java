package org.isowatch.storage.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.isowatch.core.disk.DurableFiles;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;

/**
 * One channel's records of one day, in the order of their arrival. An index beside the archive
 * gives the times in each block of records, so that an event is read without the rest of its day.
 * The index may be deleted at any time, and is made again.
 */
record DayFile(Path path, Path index) {
  /** How the name of an index ends. */
  static final String INDEX = ".index";

  private static final int BLOCK = 512 * ArchiveRecords.SIZE;
  private static final int ENTRY = 3 * Integer.BYTES;

  /**
   * The seconds of the day in which a block's earliest and latest records start.
   *
   * @param mark of its first and last records, which tells whether the file is still the same one
   */
  private record Block(int first, int last, int mark) {}

  /** What a stretch of the file held, and how many of the records looked at were damaged. */
  record Content(List<Trace> traces, int damaged) {}

  /** Adds records, first writing over one that a crash left unfinished. */
  void append(byte[] records) throws IOException {
    ArchiveRecords.addChecksums(records);
    try (FileChannel file = openToWrite()) {
      long start = DurableFiles.appendRecordsUnsynced(file, records, ArchiveRecords.SIZE);
      if ((start + records.length) / BLOCK > start / BLOCK) {
        blocksOf(file);
      }
    }
  }

  private FileChannel openToWrite() throws IOException {
    Set<StandardOpenOption> options =
        EnumSet.of(StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    try {
      return FileChannel.open(path, options);
    } catch (NoSuchFileException noFolder) {
      Files.createDirectories(path.getParent());
      return FileChannel.open(path, options);
    }
  }

  void sync() throws IOException {
    try (FileChannel file = FileChannel.open(path, StandardOpenOption.WRITE)) {
      file.force(false);
    } catch (NoSuchFileException removed) {
      // Nothing is left to make safe.
    }
  }

  /** The records that start between two times, in nanoseconds from the file's midnight. */
  Content read(String channel, long from, long to) throws IOException {
    List<Trace> traces = new ArrayList<>();
    if (!Files.exists(path)) {
      return new Content(traces, 0);
    }
    long first = Math.floorDiv(from, Nanos.PER_SECOND);
    long last = Math.floorDiv(to, Nanos.PER_SECOND);
    int damaged = 0;
    try (FileChannel file = FileChannel.open(path)) {
      List<Block> blocks = blocksOf(file);
      for (int number = 0; (long) number * BLOCK < file.size(); number++) {
        if (number < blocks.size()
            && (blocks.get(number).last < first || blocks.get(number).first > last)) {
          continue;
        }
        for (byte[] record : recordsOf(file, number)) {
          try {
            int second = ArchiveRecords.secondOfDay(record);
            if (second >= first && second <= last) {
              traces.add(ArchiveRecords.decode(channel, record));
            }
          } catch (IOException unreadable) {
            damaged++;
          }
        }
      }
    }
    return new Content(traces, damaged);
  }

  /** Every block that is full, adding to the index those that it lacks. */
  private List<Block> blocksOf(FileChannel file) throws IOException {
    long full = file.size() / BLOCK;
    List<Block> blocks = full == 0 ? new ArrayList<>() : readIndex();
    if (blocks.size() > full
        || (!blocks.isEmpty()
            && blocks.get(blocks.size() - 1).mark != markOf(recordsOf(file, blocks.size() - 1)))) {
      blocks.clear();
    }
    if (blocks.size() < full) {
      while (blocks.size() < full) {
        blocks.add(describe(recordsOf(file, blocks.size())));
      }
      writeIndex(blocks);
    }
    return blocks;
  }

  private static Block describe(List<byte[]> records) {
    IntSummaryStatistics seconds = new IntSummaryStatistics();
    try {
      for (byte[] record : records) {
        seconds.accept(ArchiveRecords.secondOfDay(record));
      }
    } catch (IOException damaged) {
      // It may have held any time.
      return new Block(0, Integer.MAX_VALUE, markOf(records));
    }
    return new Block(seconds.getMin(), seconds.getMax(), markOf(records));
  }

  /** Never zero, which is what a loss of power leaves of an entry. */
  private static int markOf(List<byte[]> records) {
    return (31 * Arrays.hashCode(records.get(0)) + Arrays.hashCode(records.get(records.size() - 1)))
        | 1;
  }

  private List<Block> readIndex() throws IOException {
    List<Block> blocks = new ArrayList<>();
    ByteBuffer entries =
        ByteBuffer.wrap(Files.isReadable(index) ? Files.readAllBytes(index) : new byte[0]);
    while (entries.remaining() >= ENTRY) {
      Block block = new Block(entries.getInt(), entries.getInt(), entries.getInt());
      if (block.mark == 0) {
        break;
      }
      blocks.add(block);
    }
    return blocks;
  }

  private void writeIndex(List<Block> blocks) {
    ByteBuffer entries = ByteBuffer.allocate(blocks.size() * ENTRY);
    blocks.forEach(block -> entries.putInt(block.first).putInt(block.last).putInt(block.mark));
    try {
      Files.createDirectories(index.getParent());
      Files.write(index, entries.array());
    } catch (IOException unwritable) {
      // Reading is only slower without it.
    }
  }

  private static List<byte[]> recordsOf(FileChannel file, int block) throws IOException {
    long start = (long) block * BLOCK;
    ByteBuffer bytes = ByteBuffer.allocate((int) Math.max(0, Math.min(BLOCK, file.size() - start)));
    int read = 0;
    while (bytes.hasRemaining() && read >= 0) {
      read = file.read(bytes, start + bytes.position());
    }
    List<byte[]> records = new ArrayList<>();
    for (int from = 0;
        from + ArchiveRecords.SIZE <= bytes.position();
        from += ArchiveRecords.SIZE) {
      records.add(Arrays.copyOfRange(bytes.array(), from, from + ArchiveRecords.SIZE));
    }
    return records;
  }

  void delete() throws IOException {
    Files.deleteIfExists(index);
    Files.delete(path);
  }
}
