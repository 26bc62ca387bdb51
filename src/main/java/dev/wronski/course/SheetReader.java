package dev.wronski.course;

import static java.util.Objects.requireNonNull;

import dev.wronski.Wronski;
import dev.wronski.course.YamlFile.Value;
import dev.wronski.course.page.Prose;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;

/** Reads a sheet in format 1. It reads on after a mistake, so that all of them are found. */
final class SheetReader {
  static final List<String> KEYS =
      List.of(
          "format",
          "title",
          "secret",
          "introduction",
          "notes",
          "notes-file",
          "credit",
          "solutions",
          "exercises");

  private static final int MOST_EXERCISES = 200;

  private final List<Path> files = new ArrayList<>();
  private final Optional<Charset> encoding;
  private final YamlFile yaml;
  private final Wronski wronski;
  private final Diagnostics diagnostics;
  private final Map<String, Integer> linesOfIds = new HashMap<>();

  private SheetReader(
      Path file, Optional<Charset> encoding, Wronski wronski, Diagnostics diagnostics) {
    this.files.add(file);
    this.encoding = encoding;
    this.yaml = new YamlFile(TextFile.read(file, encoding, diagnostics), diagnostics);
    this.wronski = wronski;
    this.diagnostics = diagnostics;
  }

  /** As much of the sheet as can be read; it is whole if no mistake was reported. */
  static Sheet read(
      Path file, Optional<Charset> encoding, Wronski wronski, Diagnostics diagnostics) {
    return new SheetReader(file, encoding, wronski, diagnostics).sheet();
  }

  private Sheet sheet() {
    if (!(yaml.root() instanceof MappingNode mapping)) {
      throw diagnostics.fatal(
          YamlFile.line(yaml.root()),
          "This is not a sheet. A sheet has the keys 'format: 1', 'title:' and 'exercises:'.");
    }
    Fields fields = new Fields(yaml, mapping, "sheet");
    fields.required("format", "1").ifPresent(this::checkFormat);
    fields.allowOnly(KEYS);
    List<Node> nodes = fields.list("exercises", MOST_EXERCISES);
    if (nodes.isEmpty()) {
      diagnostics.mistake(
          fields.line("exercises"),
          "The sheet has no exercises. List them under 'exercises:', each starting with '- id:'.");
    }
    Optional<String> secret = fields.optional("secret").map(value -> value.text().strip());
    Exercise.Marking marking = MarkingReader.read(yaml, fields, Exercise.Marking.USUAL);
    Prose title = prose(fields.required("title", "Week 1"));
    Prose introduction = prose(fields.optional("introduction"));
    Prose notes =
        Prose.join(
            List.of(
                prose(fields.optional("notes")),
                fields.optional("notes-file").map(this::included).orElse(Prose.NONE)));
    List<Exercise> exercises =
        nodes.stream().flatMap(node -> exercise(node, secret, marking).stream()).toList();
    return new Sheet(files, title, introduction, notes, exercises, diagnostics.warnings());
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

  /** The text of a file in the sheet's folder or below it. A link may not lead out either. */
  private Prose included(Value name) {
    try {
      Path folder = requireNonNull(files.get(0).toAbsolutePath().getParent()).toRealPath();
      Path file = folder.resolve(name.text().strip().replace('\\', '/')).normalize();
      if (!file.startsWith(folder)
          || (Files.exists(file) && !file.toRealPath().startsWith(folder))) {
        diagnostics.mistake(name.line(), "A sheet cannot include a file from outside its folder.");
      } else if (!Files.isRegularFile(file)) {
        diagnostics.mistake(
            name.line(),
            "There is no file " + Diagnostics.quote(name.text()) + " in the sheet's folder.");
      } else {
        files.add(file);
        Diagnostics its =
            diagnostics.about(files.get(0).resolveSibling(folder.relativize(file)).toString());
        String text = TextFile.read(file, encoding, its);
        return ProseReader.read(new Value(text, text, ScalarStyle.LITERAL, 0), its);
      }
    } catch (IOException | InvalidPathException failure) {
      diagnostics.mistake(name.line(), "The file cannot be read: " + failure.getMessage());
    }
    return Prose.NONE;
  }

  private Optional<Exercise> exercise(
      Node node, Optional<String> secret, Exercise.Marking marking) {
    if (!(node instanceof MappingNode mapping)) {
      diagnostics.mistake(
          YamlFile.line(node), "An exercise needs the keys 'id:' and 'problem:', one on a line.");
      return Optional.empty();
    }
    Fields fields = new Fields(yaml, mapping, "exercise");
    String id = fields.required("id", "spring").map(this::id).orElse("");
    return new ExerciseReader(yaml, fields, wronski).read(id, secret, marking);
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

  private Prose prose(Optional<Value> value) {
    return value.map(text -> ProseReader.read(text, diagnostics)).orElse(Prose.NONE);
  }
}
