package org.isowatch.app.station;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.common.security.scram.ScramCredential;
import org.apache.kafka.common.security.scram.internals.ScramFormatter;
import org.apache.kafka.common.security.scram.internals.ScramMechanism;
import org.isowatch.core.disk.DurableFiles;
import org.isowatch.core.disk.PrivateFiles;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.json.Json;

/**
 * The stations' logins, a file for each building. A file holds SCRAM's salted keys (RFC 5802), and
 * no password. Each login has a name of its own, so that one which is replaced stops working on a
 * connection that is already open.
 */
public final class StationKeys {
  static final String MECHANISM = "SCRAM-SHA-512";

  private static final Pattern USER = Pattern.compile("([a-z0-9][a-z0-9-]{0,199})\\.[0-9a-f]{8}");
  private static final String EXTENSION = ".json";

  /** The least that Kafka allows, and plenty for a random password of 192 bits. */
  private static final int ITERATIONS = 4096;

  private static final SecureRandom RANDOM = new SecureRandom();

  private final Path folder;

  /** A building's login as it is stored. */
  public record Key(
      String building,
      String user,
      Instant issued,
      byte[] salt,
      byte[] storedKey,
      byte[] serverKey,
      int iterations) {}

  /** A new login, which lets nobody in until it is {@link #keep kept}. */
  public record Login(Key key, String password) {
    @Override
    public String toString() {
      return key.user;
    }
  }

  public StationKeys(Path folder) {
    this.folder = folder;
  }

  public static Login issue(String building) {
    String password = randomHex(24);
    try {
      ScramCredential keys =
          new ScramFormatter(ScramMechanism.SCRAM_SHA_512).generateCredential(password, ITERATIONS);
      return new Login(
          new Key(
              building,
              building + "." + randomHex(4),
              Instant.now().truncatedTo(ChronoUnit.SECONDS),
              keys.salt(),
              keys.storedKey(),
              keys.serverKey(),
              ITERATIONS),
          password);
    } catch (NoSuchAlgorithmException missing) {
      throw new IllegalStateException("this Java lacks SHA-512", missing);
    }
  }

  private static String randomHex(int bytes) {
    byte[] random = new byte[bytes];
    RANDOM.nextBytes(random);
    return HexFormat.of().formatHex(random);
  }

  /** Puts a login into force, in place of the building's last. */
  public void keep(Key key) throws IOException {
    PrivateFiles.createFolder(folder);
    DurableFiles.replace(folder.resolve(key.building + EXTENSION), Json.write(key).getBytes(UTF_8));
  }

  /** False if the building had no login. */
  public boolean remove(String building) throws IOException {
    Optional<Path> file =
        files().stream()
            .filter(each -> each.getFileName().toString().equals(building + EXTENSION))
            .findFirst();
    return file.isPresent() && Files.deleteIfExists(file.get());
  }

  public List<Key> all() throws IOException {
    return files().stream().map(StationKeys::read).toList();
  }

  public boolean has(String building) {
    return Files.exists(folder.resolve(building + EXTENSION));
  }

  /** The login of that name, if it is in force. The name comes from the network. */
  Optional<Key> ofUser(String user) {
    Matcher parts = USER.matcher(user);
    return Optional.of(parts)
        .filter(Matcher::matches)
        .map(found -> folder.resolve(found.group(1) + EXTENSION))
        .filter(file -> !Files.notExists(file))
        .map(StationKeys::read)
        .filter(key -> user.equals(key.user));
  }

  private List<Path> files() throws IOException {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(file -> file.toString().endsWith(EXTENSION)).sorted().toList();
    }
  }

  private static Key read(Path file) {
    String text = InputFiles.text(file);
    try {
      Key key = Json.read(text, Key.class);
      if (key == null
          || Stream.of(key.building, key.user, key.issued, key.salt, key.storedKey, key.serverKey)
              .anyMatch(Objects::isNull)) {
        throw new InputException("incomplete");
      }
      return key;
    } catch (InputException damaged) {
      throw new InputException(
          file + ": the file is damaged. Issue the login again with 'station add --replace'.",
          damaged);
    }
  }
}
