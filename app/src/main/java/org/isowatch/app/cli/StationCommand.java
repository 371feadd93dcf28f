package org.isowatch.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.isowatch.app.service.ServiceConfig;
import org.isowatch.app.station.StationKeys;
import org.isowatch.app.station.StationKit;
import org.isowatch.app.station.TlsListener;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.input.InputException;
import org.isowatch.core.yaml.YamlValue;
import org.isowatch.storage.files.DataFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "station",
    description = "Manage the logins with which remote stations reach the embedded broker.",
    subcommands = {
      StationCommand.Add.class,
      StationCommand.Listing.class,
      StationCommand.Remove.class
    })
final class StationCommand {
  private StationCommand() {}

  private static StationKeys keysIn(DataFolderOption folder) {
    return new StationKeys(DataFolder.stationsIn(folder.data));
  }

  @Command(
      name = "add",
      description = "Issue one building's login, and write the files that its agent needs.",
      sortOptions = false)
  static final class Add extends Subcommand {
    @Mixin BuildingOption buildingFile;

    @Mixin DataFolderOption folder;

    @Option(
        names = "--config",
        required = true,
        paramLabel = "FILE",
        description = "The file of 'serve --config', whose section 'stations' gives the address.")
    Path config;

    @Option(
        names = {"-o", "--output"},
        paramLabel = "DIR",
        description = "Where to write the station's files (default: station-ID).")
    @Nullable Path output;

    @Option(
        names = "--replace",
        description = "Issue a new login, and end the building's last one.")
    boolean replace;

    @Override
    void run() {
      BuildingFile building = buildingFile.read();
      String id = building.building().id();
      YamlValue section = ServiceConfig.read(config).stations();
      if (section == null) {
        throw new InputException(
            config
                + ": it does not say where stations send. Add a line such as 'stations: {address: isowatch.example.org:9094}', and restart 'serve'.");
      }
      TlsListener listener = TlsListener.read(section);
      folder.create();
      Path keysFolder = DataFolder.stationsIn(folder.data);
      StationKeys keys = new StationKeys(keysFolder);
      if (keys.has(id) && !replace) {
        throw new InputException(
            "%s: %s has a login already. With --replace it gets a new one, and its agents stop until they have that."
                .formatted(folder.data, id));
      }
      Path kit = output != null ? output : Path.of("station-" + id);
      StationKeys.Login login = StationKeys.issue(id);
      try {
        StationKit.write(kit, building, listener, login, keysFolder);
      } catch (IOException failure) {
        throw InputException.of(kit, failure);
      }
      try {
        keys.keep(login.key());
      } catch (IOException failure) {
        throw InputException.of(keysFolder, failure);
      }
      folder.open(users -> DataFolderOption.audit(users, "station-add", id));
      println("Wrote " + kit + ", with the login " + login.key().user() + ".");
      remark(
          "Name the recorders in its agent.yaml, copy the folder to the station, and run there: isowatch-agent --config agent.yaml");
    }
  }

  @Command(name = "list", description = "List the buildings that have a login.")
  static final class Listing extends Subcommand {
    @Mixin DataFolderOption folder;

    @Override
    void run() {
      List<StationKeys.Key> keys = workOn(folder.data, () -> keysIn(folder).all());
      keys.forEach(key -> println(key.building() + "\t" + key.user() + "\t" + key.issued()));
      if (keys.isEmpty()) {
        remark("No building has a login.");
      }
    }
  }

  @Command(name = "remove", description = "End a building's login, also on open connections.")
  static final class Remove extends Subcommand {
    @Parameters(paramLabel = "BUILDING", description = "The building's id.")
    String id;

    @Mixin DataFolderOption folder;

    @Override
    void run() {
      if (!workOn(folder.data, () -> keysIn(folder).remove(id))) {
        throw new InputException(
            "%s: no building '%s' has a login. Give an id from the first column of 'isowatch station list'."
                .formatted(folder.data, id));
      }
      folder.open(users -> DataFolderOption.audit(users, "station-remove", id));
      println("Removed the login of " + id + ".");
    }
  }
}
