package org.isowatch.app.cli;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.function.Consumer;
import org.isowatch.core.input.InputException;
import org.isowatch.storage.catalogue.AuditEntry;
import org.isowatch.storage.catalogue.AuditEntry.Outcome;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.catalogue.UserTable;
import org.isowatch.storage.files.DataFolder;
import picocli.CommandLine.Option;

/** The {@code --data} option of the commands that work on a service's data folder and users. */
final class DataFolderOption {
  @Option(
      names = "--data",
      required = true,
      paramLabel = "DIR",
      description = "The service's data folder. The service may be running.")
  Path data;

  /** Makes the folder if it is missing. */
  void create() {
    Subcommand.workOn(data, () -> Files.createDirectories(data));
  }

  void open(Consumer<UserTable> work) {
    try (Catalogue catalogue = Catalogue.open(DataFolder.privateCatalogueIn(data))) {
      work.accept(catalogue.users());
      catalogue.sync();
    } catch (UncheckedIOException unwritable) {
      throw new InputException(String.valueOf(unwritable.getMessage()), unwritable);
    }
  }

  /** Notes a change under the name of the system account that ran the command. */
  static void audit(UserTable users, String action, String subject) {
    String user = "command:" + System.getProperty("user.name");
    users.audit().add(new AuditEntry(Instant.now(), user, null, action, subject, Outcome.DONE));
  }

  InputException lacksUser(String name) {
    return new InputException(
        data + ": there is no user '" + name + "'. 'isowatch user list' shows those there are.");
  }
}
