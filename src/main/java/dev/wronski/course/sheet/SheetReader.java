package dev.wronski.course.sheet;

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
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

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
          "markup",
          "credit",
          "solutions",
          "methods",
          "exercises");

  private static final int MOST_EXERCISES = 200;
  private static final String NO_SHEET =
      "This is not a sheet. A sheet has the keys 'format: 1', 'title:' and 'exercises:'.";

  private final Path file;
  private final SheetFolder folder;
  private final Optional<Charset> encoding;

  private final Wronski wronski;
  private final Diagnostics diagnostics;
  private final Map<String, Integer> linesOfIds = new HashMap<>();

  public SheetReader(
      Path file, Optional<Charset> encoding, Wronski wronski, Diagnostics diagnostics) {
    this.file = file;
    this.folder = new SheetFolder(file);
    this.encoding = encoding;

    this.wronski = wronski;
    this.diagnostics = diagnostics;
  }

  /** As much of the sheet as can be read; it is whole if no mistake was reported. */
  public Sheet read() {
    YamlNode root = YamlFile.read(file, encoding, diagnostics);
    YamlMapping fields =
        KeyAdvice.ofSheet(root.mapping("sheet").orElseThrow(() -> root.fatal(NO_SHEET)));
    fields.required("format", "1").ifPresent(this::checkFormat);
    fields.allowOnly(KEYS, KeyAdvice::inSheet);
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
    ProseReader texts = ProseReader.of(fields.optional("markup"), folder);
    Prose title = fields.required("title", "Week 1").map(texts::read).orElse(Prose.NONE);
    Prose introduction = fields.optional("introduction").map(texts::read).orElse(Prose.NONE);
    Prose notes =
        Prose.join(
            Stream.of(
                    fields.optional("notes"),
                    fields.optional("notes-file").flatMap(name -> folder.text(name, encoding)))
                .flatMap(Optional::stream)
                .map(texts::read)
                .toList());
    Wronski solver = preferring(fields);
    List<Exercise> exercises = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      exercise(nodes.get(i), i + 1, secret, marking, texts, solver).ifPresent(exercises::add);
    }
    return new Sheet(folder.files(), title, introduction, notes, exercises, diagnostics.warnings());
  }

  /** The solver that takes the sheet's {@code methods} wherever they apply. */
  private Wronski preferring(YamlMapping fields) {
    List<String> choices = Wronski.preferableMethods();
    List<String> methods =
        Clauses.listed(fields.list("methods", choices.size()), "A method").stream()
            .flatMap(name -> name.choice("method", choices, each -> each).stream())
            .toList();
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

  private Optional<Exercise> exercise(
      YamlNode node,
      int number,
      Optional<String> secret,
      MarkingScheme marking,
      ProseReader texts,
      Wronski solver) {
    Optional<YamlMapping> fields = node.mapping("exercise").map(KeyAdvice::ofExercise);
    if (fields.isEmpty()) {
      return node.mistake("An exercise needs the keys 'id:' and 'problem:', one on a line.");
    }
    String id = fields.get().required("id", "spring").map(this::id).orElse("exercise " + number);
    Optional<Exercise> exercise =
        new ExerciseReader(fields.get(), texts, solver)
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
}
