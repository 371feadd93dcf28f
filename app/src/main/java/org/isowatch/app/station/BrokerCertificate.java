package org.isowatch.app.station;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import org.isowatch.core.disk.PrivateFiles;
import org.isowatch.core.input.InputException;

/**
 * The broker's own certificate, made at first need. Each station trusts it and no other, so it
 * needs no authority and no renewal. It holds from 1970, as a station may start without a clock.
 */
final class BrokerCertificate {
  /** PKCS 12 wants one. The key is guarded by its folder's permissions. */
  static final String STORE_PASSWORD = "isowatch";

  private static final String ALIAS = "broker";

  private BrokerCertificate() {}

  static Path storeIn(Path folder) {
    Path store = folder.resolve("broker.p12").toAbsolutePath();
    try {
      if (!Files.exists(store)) {
        PrivateFiles.createFolder(folder);
        create(store);
      }
      read(store);
      return store;
    } catch (IOException failure) {
      throw InputException.of(store, failure);
    }
  }

  static String pemIn(Path folder) {
    Path store = storeIn(folder);
    try {
      return "-----BEGIN CERTIFICATE-----\n"
          + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(read(store))
          + "\n-----END CERTIFICATE-----";
    } catch (IOException failure) {
      throw InputException.of(store, failure);
    }
  }

  private static byte[] read(Path store) throws IOException {
    try {
      return KeyStore.getInstance(store.toFile(), STORE_PASSWORD.toCharArray())
          .getCertificate(ALIAS)
          .getEncoded();
    } catch (GeneralSecurityException damaged) {
      throw new IOException(
          "the file is damaged. Restore it from a backup: every station trusts only this key",
          damaged);
    }
  }

  /** Java has no public interface that makes a certificate, but every Java has keytool. */
  private static void create(Path store) throws IOException {
    Path draft = store.resolveSibling("." + UUID.randomUUID() + ".draft");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-keystore",
                draft.toString()));
    command.addAll(
        List.of("-genkeypair", "-alias", ALIAS, "-keyalg", "EC", "-groupname", "secp256r1"));
    command.addAll(
        List.of(
            "-dname",
            "CN=isowatch",
            "-startdate",
            "1970/01/01 00:00:00",
            "-validity",
            "73000",
            "-J-Duser.timezone=UTC"));
    command.addAll(List.of("-storetype", "PKCS12", "-storepass", STORE_PASSWORD));
    try {
      Process keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
      String said = new String(keytool.getInputStream().readAllBytes(), UTF_8);
      if (keytool.onExit().join().exitValue() != 0) {
        throw new IOException("keytool could not make the certificate: " + said.strip());
      }
      try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      Files.move(draft, store);
    } catch (FileAlreadyExistsException madeMeanwhile) {
      // By another process, whose certificate a station may already have been given.
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
