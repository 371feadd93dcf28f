package org.isowatch.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jetbrains.annotations.ApiStatus;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaApiTest {
  private static final String LIBRARY =
      """
      package library;
      import java.util.List;
      public class Gauge implements Cloneable {
        public static final int CHANNELS = 3;
        public Gauge() {}
        public int read(String... channels) { return 0; }
        public List<String> names(List<Integer> places) { return null; }
        protected void reset() {}
        void calibrate() {}
        public record Sample(double value) {}
        public enum Axis { X, Y }
        public interface Listener { void hear(); }
        public static class Range {}
        // more
      }
      """;
  private static final String INTERNAL = "@org.jetbrains.annotations.ApiStatus.Internal ";

  @TempDir static Path folder;
  private static List<String> released;

  @BeforeAll
  static void releaseTheLibrary() throws IOException {
    released = ApiSignatures.of(compile(LIBRARY, "package library;"), List.of());
  }

  @Test
  void keepsEveryReleasedTypeAndMember() throws Exception {
    assertThat(
            JavaApiComparison.breaks(
                Files.readAllLines(ReleasedFiles.JAVA_API), ClassFiles.ofProduct()))
        .isEmpty();
  }

  @ParameterizedTest(name = "{0} -> {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int read                  | int fetch                          | read(java.lang.String[]): METHOD_REMOVED
          int read                  | long read                          | METHOD_RETURN_TYPE_CHANGED
          String...                 | String[]                           | METHOD_NO_LONGER_VARARGS
          List<String>              | List<Object>                       | METHOD_RETURN_TYPE_GENERICS_CHANGED
          List<Integer>             | List<Long>                         | METHOD_PARAMETER_GENERICS_CHANGED
          protected void            | void                               | METHOD_LESS_ACCESSIBLE
          reset()                   | reset() throws java.io.IOException | METHOD_NOW_THROWS_CHECKED_EXCEPTION
          CHANNELS                  | COUNT                              | CHANNELS: FIELD_REMOVED
          X, Y                      | X                                  | Axis.Y: FIELD_REMOVED
          double value              | double value, int flags            | Sample(double): CONSTRUCTOR_REMOVED
          void hear();              | void hear(); void end();           | METHOD_ADDED_TO_INTERFACE
          interface Listener        | interface Listener extends Runnable | Listener: METHOD_ABSTRACT_ADDED_IN
          implements Cloneable      | ''                                 | INTERFACE_REMOVED
          public class              | public final class                 | CLASS_NOW_NOT_EXTENDABLE
          public static class Range | static class Range                 | Range: CLASS_
          class Range               | class Span                         | Range: CLASS_REMOVED
          """)
  void findsABreak(String before, String after, String expected) throws IOException {
    ClassFiles changed = compile(LIBRARY.replace(before, after), INTERNAL + "package library;");

    assertThat(JavaApiComparison.breaks(released, changed))
        .anyMatch(found -> found.contains(expected));
  }

  @Test
  void allowsAdditionsDeprecationsAndPrivateChanges() throws IOException {
    String changed =
        LIBRARY
            .replace("// more", "public void close() {} public static class Scale {}")
            .replace("void hear();", "void hear(); default void end() {}")
            .replace("public int read", "@Deprecated public int read")
            .replace("calibrate", "adjust");

    assertThat(JavaApiComparison.breaks(released, compile(changed, "package library;"))).isEmpty();
  }

  @Test
  void allowsAnInterfaceToExtendItsReplacement() throws IOException {
    String changed =
        LIBRARY.replace(
            "interface Listener {",
            "interface Listener extends Runnable { default void run() { hear(); }");

    assertThat(JavaApiComparison.breaks(released, compile(changed, "package library;"))).isEmpty();
  }

  @Test
  void renewalKeepsWhatWasReleasedInAnInternalPackageAndAddsNothing() throws IOException {
    String grown = LIBRARY.replace("// more", "public void close() {}") + "interface Hidden {}";
    grown =
        grown.replace(
            "public static class Range {}",
            "public static class Range implements Hidden {} public static class Scale {}");

    assertThat(ApiSignatures.of(compile(grown, INTERNAL + "package library;"), released))
        .isEqualTo(released);
  }

  @Test
  void renewalKeepsWhatHasMovedToAnInternalSupertype() throws IOException {
    String moved =
        LIBRARY
                .replace("implements Cloneable", "extends Base")
                .replace("protected void reset() {}", "")
            + "class Base implements Cloneable { protected void reset() {} }";
    ClassFiles classes = compile(moved, "package library;");

    assertThat(JavaApiComparison.breaks(released, classes)).isEmpty();
    assertThat(ApiSignatures.of(classes, released)).isEqualTo(released);
  }

  @Test
  void renewalAddsWhatIsNewUnlessItIsMarkedInternal() throws IOException {
    String additions =
        "public void close() {} "
            + INTERNAL
            + "public void probe() {} "
            + INTERNAL
            + "public static class Scale { public static class Step {} }";

    List<String> renewed =
        new ArrayList<>(
            ApiSignatures.of(
                compile(LIBRARY.replace("// more", additions), "package library;"), released));

    assertThat(renewed.remove("  close()V public")).isTrue();
    assertThat(renewed).isEqualTo(released);
  }

  private static ClassFiles compile(String gauge, String packageInfo) throws IOException {
    Path build = Files.createTempDirectory(folder, "build");
    JavaSources.compile(
        build, List.of(ApiStatus.class), Map.of("Gauge", gauge, "package-info", packageInfo));
    return ClassFiles.in(build);
  }
}
