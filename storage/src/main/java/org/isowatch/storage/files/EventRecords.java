package org.isowatch.storage.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.waveform.MiniSeed3;
import org.isowatch.core.waveform.Recording;

/**
 * What is kept for good of each event: its waveforms, the building file that was in force, and
 * their checksums in the form that {@code sha256sum -c} reads.
 */
public final class EventRecords {
  private static final String BUILDING = "building.yaml";
  private static final String WAVEFORMS = "waveforms.mseed";

  private final Path root;

  public EventRecords(Path root) {
    this.root = root;
  }

  /** The building file that was kept with the event, if it has been recorded before. */
  public Optional<BuildingFile> buildingFileOf(Event event) {
    Path file = folderOf(event).resolve(BUILDING);
    return Files.exists(file) ? Optional.of(BuildingFile.read(file)) : Optional.empty();
  }

  /** Records an event, or replaces its record with a fuller one. */
  public void keep(Event event, BuildingFile building, Recording recording) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    files.put(BUILDING, building.text().getBytes(UTF_8));
    files.put(WAVEFORMS, MiniSeed3.encode(recording.traces(), recording.simulated()));
    StringBuilder sums = new StringBuilder();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      DurableFiles.replace(folderOf(event).resolve(file.getKey()), file.getValue());
      sums.append(sha256(file.getValue())).append("  ").append(file.getKey()).append('\n');
    }
    DurableFiles.replace(folderOf(event).resolve("SHA256SUMS"), sums.toString().getBytes(UTF_8));
  }

  private Path folderOf(Event event) {
    return root.resolve(event.building()).resolve(Event.idOf(event.building(), event.start()));
  }

  private static String sha256(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java platform has SHA-256", impossible);
    }
  }
}
