package org.isowatch.app.station;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.disk.PrivateFiles;
import org.isowatch.core.text.Resources;

/** The files that go to a station: its agent file, its building file and its login. */
public final class StationKit {
  private static final String AGENT = "agent.yaml";
  private static final String BUILDING = "building.yaml";
  private static final String LOGIN = "kafka.properties";

  private StationKit() {}

  /**
   * Writes them into a folder. An agent file that is there already is kept, as it names the
   * station's recorders.
   *
   * @param keys the folder of the service's logins and certificate
   */
  public static void write(
      Path folder, BuildingFile building, TlsListener listener, StationKeys.Login login, Path keys)
      throws IOException {
    String certificate = BrokerCertificate.pemIn(keys);
    PrivateFiles.createFolder(folder);
    Files.writeString(folder.resolve(BUILDING), building.text());
    if (!Files.exists(folder.resolve(AGENT))) {
      Files.writeString(
          folder.resolve(AGENT),
          template(AGENT).formatted(building.building().id(), listener.address()));
    }
    PrivateFiles.write(
        folder.resolve(LOGIN),
        template(LOGIN)
            .formatted(
                building.building().id(),
                StationKeys.MECHANISM,
                login.key().user(),
                login.password(),
                certificate.replace("\n", "\\n\\\n  ")));
  }

  /**
   * The same, for a {@link Door}.
   *
   * @deprecated pass a {@link TlsListener}
   */
  @Deprecated
  public static void write(
      Path folder, BuildingFile building, Door old, StationKeys.Login login, Path keys)
      throws IOException {
    write(folder, building, new TlsListener(old.address(), old.listen()), login, keys);
  }

  private static String template(String name) {
    return Resources.text(StationKit.class, name).orElseThrow();
  }
}
