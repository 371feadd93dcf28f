package org.isowatch.app.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import org.isowatch.core.access.Account;
import org.isowatch.core.access.Role;
import org.isowatch.core.json.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The name, role and buildings of a new user or token. */
final class AccountOptions {
  @Parameters(paramLabel = "NAME", description = "Letters, digits and . _ @ -")
  String name;

  @Option(
      names = "--role",
      required = true,
      paramLabel = "ROLE",
      description = "viewer, operator or admin.")
  Role role;

  @Option(
      names = "--building",
      paramLabel = "ID",
      description = "Show only this building. May be repeated (default: all buildings).")
  @Nullable Set<String> buildings;

  Account account() {
    return new Account(name, role, buildings);
  }

  static String describe(Account account) {
    return account.name() + " (" + Json.wordFor(account.role()) + "; " + buildingsOf(account) + ")";
  }

  static void print(PrintWriter out, List<Account> accounts, String ifNone) {
    if (accounts.isEmpty()) {
      out.println(ifNone);
    }
    TerminalTable table = new TerminalTable("Name", "Role", "Sees");
    accounts.forEach(each -> table.row(each.name(), Json.wordFor(each.role()), buildingsOf(each)));
    table.print(out);
  }

  private static String buildingsOf(Account account) {
    Set<String> buildings = account.buildings();
    return buildings == null ? "all buildings" : String.join(", ", buildings);
  }
}
