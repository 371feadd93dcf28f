package org.isowatch.app.cli;

import java.io.IOException;
import org.isowatch.core.access.Account;
import org.isowatch.core.input.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "user",
    description = "Manage who may log in to the dashboard.",
    subcommands = {
      UserCommand.Add.class,
      UserCommand.Listing.class,
      UserCommand.Remove.class,
      UserCommand.Passwd.class
    })
final class UserCommand {
  private UserCommand() {}

  @Command(
      name = "add",
      description = "Add a user. From the first one on, the dashboard needs a login.",
      sortOptions = false)
  static final class Add extends Subcommand {
    @Mixin AccountOptions options;
    @Mixin DataFolderOption folder;
    @Mixin PasswordOption password;

    @Override
    void run() throws IOException {
      Account account = options.account();
      String chosen = password.read();
      folder.create();
      folder.open(
          users -> {
            if (!users.add(account, chosen)) {
              throw new InputException(
                  "%s: there is already a user '%s'. Use 'isowatch user passwd', or remove the user first."
                      .formatted(folder.data, account.name()));
            }
            DataFolderOption.audit(users, "user-add", AccountOptions.describe(account));
          });
      println("Added " + AccountOptions.describe(account) + ".");
    }
  }

  @Command(name = "list", description = "List the users.")
  static final class Listing extends Subcommand {
    @Mixin DataFolderOption folder;

    @Override
    void run() {
      folder.open(users -> AccountOptions.print(out(), users.list(), "There are no users."));
    }
  }

  @Command(name = "remove", description = "Remove a user, and end their sessions.")
  static final class Remove extends Subcommand {
    @Parameters(paramLabel = "NAME", description = "The user's name.")
    String name;

    @Mixin DataFolderOption folder;

    @Override
    void run() {
      folder.open(
          users -> {
            if (!users.remove(name)) {
              throw folder.lacksUser(name);
            }
            DataFolderOption.audit(users, "user-remove", Account.nameOf(name));
            println("Removed " + name + ".");
            if (users.isEmpty()) {
              remark(
                  "That was the last user. A dashboard on loopback now needs no login; any other admits only tokens until you add a user.");
            }
          });
    }
  }

  @Command(
      name = "passwd",
      description = "Change a user's password, and end their sessions.",
      sortOptions = false)
  static final class Passwd extends Subcommand {
    @Parameters(paramLabel = "NAME", description = "The user's name.")
    String name;

    @Mixin DataFolderOption folder;
    @Mixin PasswordOption password;

    @Override
    void run() throws IOException {
      String chosen = password.read();
      folder.open(
          users -> {
            if (!users.changePassword(name, chosen)) {
              throw folder.lacksUser(name);
            }
            DataFolderOption.audit(users, "user-passwd", Account.nameOf(name));
          });
      println("Changed the password of " + name + ", who must log in again.");
    }
  }
}
