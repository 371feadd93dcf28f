package org.isowatch.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.isowatch.app.cli.Isowatch;
import org.isowatch.ingest.agent.AgentMain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

class CommandOptionsTest {
  private enum Language {
    EN,
    RU
  }

  private enum English {
    EN
  }

  @Test
  void keepsEveryReleasedCommandAndOption() throws IOException {
    JsonNode today = CommandOptions.describe(new CommandLine(Isowatch.class).getCommandSpec());

    assertThat(CommandOptions.breaks(JsonTrees.read(ReleasedFiles.COMMANDS), today)).isEmpty();
  }

  /** The agent's own launcher has no picocli model, and so is run. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --help               | 0 | --config FILE
          -h                   | 0 | --config FILE
          --version            | 0 | isowatch-agent
          -V                   | 0 | isowatch-agent
          --config absent.yaml | 2 | absent.yaml:
          --config=absent.yaml | 2 | absent.yaml:
          """)
  void agentKeepsItsOptions(String arguments, int exitCode, String answer, @TempDir Path folder)
      throws IOException {
    try (JavaProcess agent = new JavaProcess(folder, AgentMain.class.getName(), arguments)) {
      assertThat(agent.awaitExit()).isEqualTo(exitCode);
      assertThat(agent.output()).contains(answer);
    }
  }

  static Stream<Arguments> breakingChanges() {
    return Stream.of(
        arguments(language().names("--language"), "--lang: is gone"),
        arguments(language().required(true), "--lang: is newly required"),
        arguments(language().arity("2"), "--lang: the arity was 1, is 2"),
        arguments(language().initialValue(Language.RU), "--lang: 'default' was \"EN\", is \"RU\""),
        arguments(language().type(English.class), "--lang: lost the value RU"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("breakingChanges")
  void findsABrokenOption(OptionSpec.Builder changed, String expected) {
    assertThat(breaks(assess(language()), assess(changed))).containsExactly("assess " + expected);
  }

  @Test
  void findsALostCommandAndANewDemand() {
    CommandSpec released = assess(language()).addSubcommand("all", CommandSpec.create());
    CommandSpec today =
        assess(language())
            .addPositional(PositionalParamSpec.builder().index("0").required(true).build());

    assertThat(breaks(released, today))
        .containsExactly("assess parameter 1: is newly required", "assess all: is gone");
  }

  @Test
  void allowsNewNamesOptionsAndCommands() {
    CommandSpec today =
        assess(language().names("--language", "--lang").required(true))
            .addOption(OptionSpec.builder("--json").build())
            .addSubcommand("all", CommandSpec.create());

    assertThat(breaks(assess(language().required(true)), today)).isEmpty();
  }

  private static OptionSpec.Builder language() {
    return OptionSpec.builder("--lang").type(Language.class).initialValue(Language.EN);
  }

  private static CommandSpec assess(OptionSpec.Builder option) {
    return CommandSpec.create().name("assess").addOption(option.build());
  }

  private static List<String> breaks(CommandSpec released, CommandSpec today) {
    return CommandOptions.breaks(CommandOptions.describe(released), CommandOptions.describe(today));
  }
}
