package org.isowatch.app.cli;

import org.isowatch.core.access.Account;
import org.isowatch.core.input.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "token",
    description = "Manage the tokens with which programs use the API.",
    subcommands = {TokenCommand.Add.class, TokenCommand.Listing.class, TokenCommand.Revoke.class})
final class TokenCommand {
  private TokenCommand() {}

  @Command(
      name = "add",
      description = "Make a token, and print it for the only time.",
      sortOptions = false)
  static final class Add extends Subcommand {
    @Mixin AccountOptions options;
    @Mixin DataFolderOption folder;

    @Override
    void run() {
      Account account = options.account();
      folder.create();
      folder.open(
          users -> {
            String token = users.tokens().add(account).orElse(null);
            if (token == null) {
              throw new InputException(
                  "%s: there is already a token '%s'. Revoke it, or choose another name."
                      .formatted(folder.data, account.name()));
            }
            DataFolderOption.audit(users, "token-add", AccountOptions.describe(account));
            println(token);
            remark("Send it as 'Authorization: Bearer TOKEN'. It cannot be shown again.");
            if (users.isEmpty()) {
              remark(
                  "There are no users, so the dashboard still answers on loopback without a token.");
            }
          });
    }
  }

  @Command(name = "list", description = "List the tokens by name.")
  static final class Listing extends Subcommand {
    @Mixin DataFolderOption folder;

    @Override
    void run() {
      folder.open(
          users -> AccountOptions.print(out(), users.tokens().list(), "There are no tokens."));
    }
  }

  @Command(name = "revoke", description = "Revoke a token.")
  static final class Revoke extends Subcommand {
    @Parameters(paramLabel = "NAME", description = "The token's name.")
    String name;

    @Mixin DataFolderOption folder;

    @Override
    void run() {
      folder.open(
          users -> {
            if (!users.tokens().revoke(name)) {
              // What was typed may be the token itself, and so is not repeated.
              throw new InputException(
                  folder.data + ": no token has that name. 'isowatch token list' shows the names.");
            }
            DataFolderOption.audit(users, "token-revoke", Account.nameOf(name));
          });
      println("Revoked " + name + ".");
    }
  }
}
