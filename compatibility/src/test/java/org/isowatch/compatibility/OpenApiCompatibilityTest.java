package org.isowatch.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenApiCompatibilityTest {
  private static final String RELEASED =
      """
      {"paths": {"/notes": {"post": {
         "x-role": "operator",
         "parameters": [{"in": "query", "name": "limit", "schema": {"type": "integer", "maximum": 9, "default": 5}}],
         "requestBody": {"content": {"application/json": {"schema": {
           "required": ["text"], "properties": {"text": {"type": "string"}, "name": {}}}}}},
         "responses": {"404": {}, "200": {"content": {"text/json": {"schema": {
           "type": "array", "items": {"oneOf": [{"$ref": "#/components/schemas/Note"}, {"type": "null"}]}}}}}}}}},
       "components": {
         "securitySchemes": {"session": {"name": "cookie"}},
         "schemas": {"Note": {"type": "object", "required": ["peak"], "properties": {
           "peak": {"type": "number"}, "level": {"enum": ["watch", "alarm"]}}}}}}
      """;

  @Test
  void keepsEveryReleasedRouteAndDocument(@TempDir Path folder) throws IOException {
    assertThat(
            OpenApiComparison.breaks(
                JsonTrees.read(ReleasedFiles.OPEN_API), ServedOpenApi.fetch(folder)))
        .isEmpty();
  }

  @ParameterizedTest(name = "{0} -> {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /notes           | /memos                      | /notes: is gone
          "post"           | "put"                       | /notes post: is gone
          operator         | admin                       | needs the role admin
          "limit"          | "count"                     | query limit: is gone
          "limit"          | "limit", "required": true   | query limit: is newly required
          "maximum": 9     | "maximum": 8                | has a stricter maximum
          "default": 5     | "default": 6                | the default was 5, is 6
          "requestBody": { | "requestBody": {"required": true, | body: is newly required
          ["text"]         | ["text", "name"]            | newly requires name
          "name": {}       | "name": {"enum": ["a"]}     | $.name: has a stricter enum
          "404"            | "410"                       | 404: is gone
          text/json        | text/csv                    | 200 text/json: is gone
          "level"          | "grade"                     | $[].level: is gone
          "number"         | "string"                    | $[].peak: the type was [number], is [string]
          "number"         | ["number", "null"]          | $[].peak: the type was [number], is [null, number]
          ["peak"]         | []                          | may lack peak
          "watch",         | ''                          | lost the value watch
          "cookie"         | "other"                     | login session: the name was "cookie", is "other"
          """)
  void findsABreak(String before, String after, String expected) {
    assertThat(breaksOfReplacing(before, after)).singleElement(STRING).endsWith(expected);
  }

  @ParameterizedTest(name = "{0} -> {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "/notes"        | "/memos": {}, "/notes"
          "parameters": [ | "parameters": [{"in": "query", "name": "offset"},
          "level"         | "time": {}, "level"
          "watch"         | "watch", "warning"
          "string"        | ["string", "null"]
          operator        | viewer
          Note            | Remark
          """)
  void allowsAHarmlessChange(String before, String after) {
    assertThat(breaksOfReplacing(before, after)).isEmpty();
  }

  private static List<String> breaksOfReplacing(String before, String after) {
    assertThat(RELEASED).contains(before);
    return OpenApiComparison.breaks(
        JsonTrees.parse(RELEASED), JsonTrees.parse(RELEASED.replace(before, after)));
  }
}
