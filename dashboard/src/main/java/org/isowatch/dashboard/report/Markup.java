package org.isowatch.dashboard.report;

import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Well-formed XHTML, built so that text can only ever go in as text. */
record Markup(String html) {
  static final Markup NONE = new Markup("");

  /** Where a line must not break. */
  private static final Pattern NUMBER_THEN_UNIT =
      Pattern.compile("(?<=\\d) (?=%|g\\b|mm|мм|kN|кН)");

  private static final Pattern NOT_IN_XML = Pattern.compile("[\\p{Cntrl}\\uFFFE\\uFFFF]");

  /** An element, written "p" or "p.class". A child is markup, a list of children, or text. */
  static Markup of(String tagAndClass, Object... children) {
    String[] names = tagAndClass.split("\\.", 2);
    String attribute = names.length == 2 ? " class=\"" + names[1].replace('.', ' ') + "\"" : "";
    return new Markup(
        "<" + names[0] + attribute + ">" + all(children).html + "</" + names[0] + ">");
  }

  static Markup all(Object... children) {
    StringBuilder html = new StringBuilder();
    for (Object child : children) {
      if (child instanceof Markup markup) {
        html.append(markup.html);
      } else if (child instanceof List<?> list) {
        html.append(all(list.toArray()).html);
      } else {
        html.append(escape(child.toString()));
      }
    }
    return new Markup(html.toString());
  }

  /** A block that no page break divides. */
  static Markup together(Object... children) {
    return of("div.together", children);
  }

  static Markup list(String tagAndClass, List<String> items) {
    Stream<String> lines =
        items.stream().map(item -> NUMBER_THEN_UNIT.matcher(item).replaceAll("\u00A0"));
    return items.isEmpty() ? NONE : of(tagAndClass, lines.map(line -> of("li", line)).toList());
  }

  /** A table whose first row holds the headings. */
  static Markup table(List<? extends List<?>> rows) {
    List<Markup> body = rows.stream().skip(1).map(row -> row("td", row)).toList();
    return body.isEmpty()
        ? NONE
        : of("table.data", of("thead", row("th", rows.get(0))), of("tbody", body));
  }

  /** Things side by side, in equal widths. */
  static Markup columns(List<?> cells) {
    return cells.isEmpty() ? NONE : of("table.columns", row("td", cells));
  }

  private static Markup row(String cellTag, List<?> cells) {
    return of("tr", cells.stream().map(cell -> of(cellTag, cell)).toList());
  }

  /** Pictures that fill rows from the left. */
  static Markup pictures(List<Picture> pictures) {
    return pictures.isEmpty()
        ? NONE
        : of("div.pictures", pictures.parallelStream().map(Markup::picture).toList());
  }

  static Markup picture(Picture picture) {
    String data = Base64.getEncoder().encodeToString(picture.png());
    return new Markup(
        "<img style=\"width: %spx\" alt=\"%s\" src=\"data:image/png;base64,%s\"/>"
            .formatted(picture.width(), escape(picture.description()), data));
  }

  private static String escape(String text) {
    return NOT_IN_XML
        .matcher(text)
        .replaceAll(" ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
