package dev.wronski.course;

import dev.wronski.Wronski;
import dev.wronski.course.Sheet.Exercise;
import dev.wronski.course.YamlFile.Value;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.UnreadableException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;

/** Reads a sheet in format 1. It reads on after a mistake, so that all of them are found. */
final class SheetReader {
  private static final List<String> SHEET_KEYS =
      List.of("format", "title", "introduction", "notes", "exercises");
  private static final List<String> EXERCISE_KEYS =
      List.of("id", "problem", "text", "points", "hints", "method");
  private static final int MOST_EXERCISES = 200;
  private static final int MOST_HINTS = 20;

  private final YamlFile yaml;
  private final Wronski wronski;
  private final Diagnostics diagnostics;
  private final Map<String, Integer> linesOfIds = new HashMap<>();

  private SheetReader(YamlFile yaml, Wronski wronski) {
    this.yaml = yaml;
    this.wronski = wronski;
    this.diagnostics = yaml.diagnostics();
  }

  /** As much of the sheet as can be read; it is whole if no mistake was reported. */
  static Sheet read(Path file, Wronski wronski, Diagnostics diagnostics) {
    return new SheetReader(new YamlFile(file, diagnostics), wronski).sheet();
  }

  private Sheet sheet() {
    if (!(yaml.root() instanceof MappingNode mapping)) {
      throw diagnostics.fatal(
          YamlFile.line(yaml.root()),
          "This is not a sheet. A sheet has the keys 'format: 1', 'title:' and 'exercises:'.");
    }
    Fields fields = new Fields(yaml, mapping, "sheet");
    fields.required("format", "1").ifPresent(this::checkFormat);
    fields.allowOnly(SHEET_KEYS);
    List<Node> exercises = fields.list("exercises", MOST_EXERCISES);
    if (exercises.isEmpty()) {
      diagnostics.mistake(
          fields.line("exercises"),
          "The sheet has no exercises. List them under 'exercises:', each starting with '- id:'.");
    }
    return new Sheet(
        prose(fields.required("title", "Week 1")),
        prose(fields.optional("introduction")),
        prose(fields.optional("notes")),
        exercises.stream().flatMap(node -> exercise(node).stream()).toList());
  }

  private void checkFormat(Value format) {
    String number = format.text().strip().replaceFirst("\\.0$", "");
    if (number.matches("[2-9]|[1-9]\\d+")) {
      throw diagnostics.fatal(
          format.line(),
          "The sheet has format "
              + number
              + ", and this version of Wronski reads format 1. Update Wronski.");
    } else if (!number.equals("1")) {
      diagnostics.mistake(
          format.line(), "There is no format " + Diagnostics.quote(number) + ". Type: format: 1");
    }
  }

  private Optional<Exercise> exercise(Node node) {
    if (!(node instanceof MappingNode mapping)) {
      diagnostics.mistake(
          YamlFile.line(node), "An exercise needs the keys 'id:' and 'problem:', one on a line.");
      return Optional.empty();
    }
    Fields fields = new Fields(yaml, mapping, "exercise");
    fields.allowOnly(EXERCISE_KEYS);
    String id = fields.required("id", "spring").map(this::id).orElse("");
    Prose text = prose(fields.optional("text"));
    Optional<BigDecimal> points = fields.optional("points").flatMap(this::points);
    List<Prose> hints =
        fields.list("hints", MOST_HINTS).stream()
            .map(hint -> prose(yaml.value(hint, "A hint")))
            .toList();
    Optional<String> method = fields.optional("method").flatMap(this::method);
    return fields
        .required("problem", "y'' + y = x")
        .flatMap(this::problem)
        .map(read -> new Exercise(id, read, fields.line("problem"), text, points, hints, method));
  }

  private String id(Value value) {
    String id = value.text().strip();
    Integer earlier = linesOfIds.putIfAbsent(id.toLowerCase(Locale.ROOT), value.line());
    if (!id.matches("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._-]{0,63}")) {
      diagnostics.mistake(
          value.line(),
          Diagnostics.quote(id)
              + " cannot be an id. Start with a letter or digit, and use at most 64 letters,"
              + " digits, dots, hyphens and underscores.");
    } else if (earlier != null) {
      diagnostics.mistake(
          value.line(),
          "The id '" + id + "' is already used on line " + earlier + ". Give each its own.");
    }
    return id;
  }

  private Optional<ReadProblem> problem(Value value) {
    Optional<String> fault = Quoting.fault(value.typed(), value.style());
    if (fault.isPresent()) {
      diagnostics.mistake(value.line(), fault.get());
      return Optional.empty();
    }
    try {
      ReadProblem read = wronski.read(value.text().strip());
      read.notes().forEach(note -> diagnostics.warning(value.line(), Notation.TEXT.print(note)));
      return Optional.of(read);
    } catch (UnreadableException malformed) {
      diagnostics.mistake(
          value.lineAt(malformed.position()),
          "The problem cannot be read. " + malformed.withCaret());
      return Optional.empty();
    }
  }

  private Optional<BigDecimal> points(Value value) {
    String number = value.text().strip();
    if (number.matches("\\d{1,4}([.,]\\d{1,2})?")) {
      return Optional.of(new BigDecimal(number.replace(',', '.')));
    }
    diagnostics.mistake(
        value.line(),
        Diagnostics.quote(number)
            + " is not a number of points. Type one such as 2 or 1.5: from 0 to 9999, with at most"
            + " two decimals.");
    return Optional.empty();
  }

  private Optional<String> method(Value value) {
    Optional<String> method =
        wronski.methods().stream().filter(value.text().strip()::equalsIgnoreCase).findFirst();
    if (method.isEmpty()) {
      diagnostics.mistake(
          value.line(),
          String.format(
              "There is no method %s. The methods are: %s.",
              Diagnostics.quote(value.text()), String.join(", ", wronski.methods())));
    }
    return method;
  }

  private Prose prose(Optional<Value> value) {
    return value.map(text -> ProseReader.read(text, diagnostics)).orElse(Prose.NONE);
  }
}
