package dev.wronski.course.sheet;

import dev.wronski.course.page.Prose;
import dev.wronski.course.yaml.Diagnostics;
import dev.wronski.course.yaml.YamlValue;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the texts of one sheet: as plain text, or as Markdown if the sheet asks for that. */
final class ProseReader {
  /** For an exercise that no sheet holds. */
  static final ProseReader PLAIN = new ProseReader(Optional.empty(), true);

  private static final String MARKDOWN = "markdown";
  private static final Pattern SURELY_MARKDOWN =
      Pattern.compile(
          "(?i)!\\[[^\\]]*+\\]\\([^)]+\\.(?:png|jpe?g|svg)\\)|(?<!\\S)\\*\\*\\p{L}[^*]*+\\*\\*");

  /** Where the images of Markdown lie; none if the texts are plain. */
  private final Optional<SheetFolder> images;

  private final boolean chosen;

  private ProseReader(Optional<SheetFolder> images, boolean chosen) {
    this.images = images;
    this.chosen = chosen;
  }

  /** The reader that a sheet's key {@code markup} names. */
  static ProseReader of(Optional<YamlValue> markup, SheetFolder folder) {
    return new ProseReader(
        markup
            .flatMap(value -> value.choice("markup", List.of("plain", MARKDOWN), name -> name))
            .filter(MARKDOWN::equals)
            .map(any -> folder),
        markup.isPresent());
  }

  Prose read(YamlValue value) {
    if (!PlainText.isIntact(value)) {
      return Prose.NONE;
    } else if (images.isPresent()) {
      return new Markdown(value, images.get()).read();
    }
    Matcher mark = SURELY_MARKDOWN.matcher(PlainText.masked(value.text()));
    if (!chosen && mark.find()) {
      value.warning(
          Diagnostics.quote(value.text().substring(mark.start(), mark.end()))
              + " is printed as it is typed. For emphasis, lists and images, add a line at the"
              + " top: markup: markdown");
    }
    return PlainText.read(value, 0, value.text().length());
  }
}
