package dev.wronski.course.sheet;

import static java.util.Objects.requireNonNull;

import dev.wronski.Wronski;
import dev.wronski.course.Exercise;
import dev.wronski.course.Sheet;
import dev.wronski.course.page.Prose;
import dev.wronski.course.variant.ExerciseName;
import dev.wronski.course.yaml.Diagnostics;
import dev.wronski.course.yaml.YamlFile;
import dev.wronski.course.yaml.YamlMapping;
import dev.wronski.course.yaml.YamlNode;
import dev.wronski.course.yaml.YamlValue;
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

/** Reads a sheet in format 1. It reads on after a mistake, so that all of them are found. */
public final class SheetReader {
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
          "methods",
          "exercises");

  private static final int MOST_EXERCISES = 200;
  private static final String NO_SHEET =
      "This is not a sheet. A sheet has the keys 'format: 1', 'title:' and 'exercises:'.";

  private final List<Path> files = new ArrayList<>();
  private final Optional<Charset> encoding;

  private final Wronski wronski;
  private final Diagnostics diagnostics;
  private final Map<String, Integer> linesOfIds = new HashMap<>();

  public SheetReader(
      Path file, Optional<Charset> encoding, Wronski wronski, Diagnostics diagnostics) {
    this.files.add(file);
    this.encoding = encoding;

    this.wronski = wronski;
    this.diagnostics = diagnostics;
  }

  /** As much of the sheet as can be read; it is whole if no mistake was reported. */
  public Sheet read() {
    YamlNode root = YamlFile.read(files.get(0), encoding, diagnostics);
    YamlMapping fields = root.mapping("sheet").orElseThrow(() -> root.fatal(NO_SHEET));
    fields.required("format", "1").ifPresent(this::checkFormat);
    fields.allowOnly(KEYS);
    List<YamlNode> nodes = fields.list("exercises", MOST_EXERCISES);
    if (nodes.isEmpty()) {
      fields
          .at("exercises")
          .mistake(
              "The sheet has no exercises. List them under 'exercises:', each starting with '-"
                  + " id:'.");
    }
    Optional<String> secret = fields.optional("secret").map(YamlValue::stripped);
    MarkingScheme marking = MarkingScheme.USUAL.with(fields);
    Prose title = prose(fields.required("title", "Week 1"));
    Prose introduction = prose(fields.optional("introduction"));
    Prose notes =
        Prose.join(
            List.of(
                prose(fields.optional("notes")),
                fields.optional("notes-file").map(this::included).orElse(Prose.NONE)));
    Wronski solver = preferring(fields);
    List<Exercise> exercises = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      exercise(nodes.get(i), i + 1, secret, marking, solver).ifPresent(exercises::add);
    }
    return new Sheet(files, title, introduction, notes, exercises, diagnostics.warnings());
  }

  /** The solver that takes the sheet's {@code methods} wherever they apply. */
  private Wronski preferring(YamlMapping fields) {
    List<String> choices = Wronski.preferableMethods();
    List<String> methods = new ArrayList<>();
    for (YamlNode item : fields.list("methods", choices.size())) {
      item.value("A method")
          .ifPresent(
              value ->
                  Clauses.split(value.text(), Clauses.COMMA)
                      .forEach(
                          name ->
                              value
                                  .part(name)
                                  .choice("method", choices, each -> each)
                                  .ifPresent(methods::add)));
    }
    return methods.isEmpty() ? wronski : wronski.preferring(methods);
  }

  private void checkFormat(YamlValue format) {
    String number = format.stripped().replaceFirst("\\.0$", "");
    if (number.matches("[2-9]|[1-9]\\d+")) {
      throw diagnostics.fatal(
          format.line(),
          "The sheet has format "
              + number
              + ", and this version of Wronski reads format 1. Update Wronski.");
    } else if (!number.equals("1")) {
      format.mistake("There is no format " + Diagnostics.quote(number) + ". Type: format: 1");
    }
  }

  /** The text of a file in the sheet's folder or below it. A link may not lead out either. */
  private Prose included(YamlValue name) {
    try {
      Path folder = requireNonNull(files.get(0).toAbsolutePath().getParent()).toRealPath();
      Path file = folder.resolve(name.stripped().replace('\\', '/')).normalize();
      if (!file.startsWith(folder)
          || (Files.exists(file) && !file.toRealPath().startsWith(folder))) {
        name.mistake("A sheet cannot include a file from outside its folder.");
      } else if (!Files.isRegularFile(file)) {
        name.mistake(
            "There is no file " + Diagnostics.quote(name.text()) + " in the sheet's folder.");
      } else {
        files.add(file);
        Diagnostics its =
            diagnostics.about(files.get(0).resolveSibling(folder.relativize(file)).toString());
        return ProseReader.read(YamlValue.ofFile(file, encoding, its));
      }
    } catch (IOException | InvalidPathException failure) {
      name.mistake("The file cannot be read: " + failure.getMessage());
    }
    return Prose.NONE;
  }

  private Optional<Exercise> exercise(
      YamlNode node, int number, Optional<String> secret, MarkingScheme marking, Wronski solver) {
    Optional<YamlMapping> fields = node.mapping("exercise");
    if (fields.isEmpty()) {
      return node.mistake("An exercise needs the keys 'id:' and 'problem:', one on a line.");
    }
    String id = fields.get().required("id", "spring").map(this::id).orElse("");
    Optional<Exercise> exercise =
        new ExerciseReader(fields.get(), solver)
            .read(new ExerciseName(id, number, ""), secret, marking);
    for (Exercise part : exercise.map(Exercise::parts).orElse(List.of())) {
      if (part.name().isPart()) {
        claim(part.id(), node.line());
      }
    }
    return exercise;
  }

  private String id(YamlValue value) {
    String id = value.stripped();

    if (!id.matches("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._-]{0,63}")) {
      value.mistake(
          Diagnostics.quote(id)
              + " cannot be an id. Start with a letter or digit, and use at most 64 letters,"
              + " digits, dots, hyphens and underscores.");
    } else {
      claim(id, value.line());
    }
    return id;
  }

  /** A part has an id too, such as tank-a, and it names a column of the gradebook. */
  private void claim(String id, int line) {
    Integer earlier = linesOfIds.putIfAbsent(id.toLowerCase(Locale.ROOT), line);
    if (earlier != null) {
      diagnostics.mistake(
          line, "The id '" + id + "' is already used on line " + earlier + ". Give each its own.");
    }
  }

  private static Prose prose(Optional<YamlValue> value) {
    return value.map(ProseReader::read).orElse(Prose.NONE);
  }
}
