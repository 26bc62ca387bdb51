package dev.wronski.course.sheet;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.course.Exercise;
import dev.wronski.course.SheetException;
import dev.wronski.course.task.Given;
import dev.wronski.course.task.TaskKind;
import dev.wronski.course.task.TaskKind.KeyForm;
import dev.wronski.course.variant.Blanks;
import dev.wronski.course.variant.Parameters;
import dev.wronski.course.variant.Template;
import dev.wronski.course.yaml.Diagnostics;
import dev.wronski.course.yaml.YamlMapping;
import dev.wronski.course.yaml.YamlValue;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ProblemReader;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.UnreadableException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads one exercise. It reads on after a mistake, so that all of them are found. */
final class ExerciseReader {
  /** The keys of every exercise. Its task has more. */
  static final List<String> KEYS =
      List.of(
          "id",
          "task",
          "text",
          "points",
          "hints",
          "parameters",
          "where",
          "credit",
          "solutions",
          "field",
          "plot",
          "range");

  private static final int MOST_HINTS = 20;
  private static final Pattern INFINITY = Pattern.compile("(?i)\\+?(?:∞|oo|\\\\?inf(?:ty|inity)?)");
  private static final String NO_SECRET =
      "A sheet with parameters needs a secret, so that no one can work out another's variant."
          + " Add a line at the top with some words of your own: secret: …";
  private static final String NO_VARIANT =
      "No combination of the parameters meets 'where', or fewer than one in 200. Narrow their"
          + " values, or derive one from the others.";

  private final YamlMapping fields;
  private final Wronski wronski;
  private final Diagnostics diagnostics;
  private final Map<String, Expr> formulas = new HashMap<>();
  private final Map<String, String> words = new HashMap<>();

  ExerciseReader(YamlMapping fields, Wronski wronski) {
    this.fields = fields;
    this.wronski = wronski;
    this.diagnostics = fields.diagnostics();
  }

  /** The exercise; empty if a mistake leaves too little of it. */
  Optional<Exercise> read(String id, Optional<String> secret, MarkingScheme inherited) {
    Optional<TaskKind> task =
        fields
            .optional("task")
            .map(named -> named.choice("task", List.of(TaskKind.values()), TaskKind::word))
            .orElse(Optional.of(TaskKind.SOLVE));
    if (task.isEmpty()) {
      return Optional.empty();
    }
    TaskKind kind = task.get();
    fields.allowOnly(Stream.concat(kind.keys().stream(), KEYS.stream()).toList());
    MarkingScheme marking = inherited.with(fields);
    int before = diagnostics.count();
    Optional<ReadProblem> problem = subject(kind.keys().get(0));
    FormulaReader reader = new FormulaReader(problem.map(ReadProblem::problem));
    Parameters parameters = new ParameterReader(reader).read(fields);
    Template template = template(kind, problem, reader);
    if (diagnostics.count() > before || !isDrawable(parameters, secret)) {
      return Optional.empty();
    }
    for (Symbol letter : reader.unused()) {
      diagnostics.warning(
          fields.at("parameters").line(), "The parameter " + letter + " is not used.");
    }
    Exercise exercise = new Exercise(id, secret.orElse(""), marking, parameters, template);
    try {
      exercise.variantFor("");
      return Optional.of(exercise);
    } catch (SheetException noProblem) {
      diagnostics.add(noProblem);
      return Optional.empty();
    }
  }

  /** Demands the task's first key. If it holds a problem, that is read before the parameters. */
  private Optional<ReadProblem> subject(String key) {
    boolean isProblem = KeyForm.of(key) == KeyForm.PROBLEM;
    return fields
        .required(key, isProblem ? "y'' + y = x" : "x e^(2x)")
        .filter(value -> isProblem && value.keepsIntact(value.typed()))
        .flatMap(this::problem);
  }

  private Optional<ReadProblem> problem(YamlValue value) {
    try {
      ReadProblem read =
          ProblemReader.read(value.stripped(), Set.copyOf(fields.namesUnder("parameters")));
      read.notes().forEach(note -> value.warning(Notation.TEXT.print(note)));
      return Optional.of(read);
    } catch (UnreadableException malformed) {
      return value.mistakeAt(
          malformed.position(), "The problem cannot be read. " + malformed.withCaret());
    }
  }

  private Template template(TaskKind kind, Optional<ReadProblem> problem, FormulaReader reader) {
    kind.keys().stream()
        .filter(key -> KeyForm.of(key) != KeyForm.PROBLEM)
        .forEach(key -> fields.optional(key).ifPresent(value -> option(key, value, reader)));
    return new Template(
        kind,
        new Given(wronski, problem, formulas, words),
        fields.optional("text").map(reader::blanks).orElse(Blanks.NONE),
        fields.list("hints", MOST_HINTS).stream()
            .flatMap(hint -> hint.value("A hint").stream())
            .map(reader::blanks)
            .toList(),
        figures(reader, problem),
        diagnostics.file(),
        fields.lines());
  }

  private void option(String key, YamlValue value, FormulaReader reader) {
    KeyForm form = KeyForm.of(key);
    String text = value.stripped();
    Optional<Expr> formula = Optional.empty();
    if (form == KeyForm.METHOD) {
      value.choice(key, wronski.methods(), name -> name).ifPresent(name -> words.put(key, name));
    } else if (form == KeyForm.NUMBER_OR_INFINITY && INFINITY.matcher(text).matches()) {
      words.put(key, "infinity");
    } else if (form == KeyForm.NUMBER_OR_NONE && text.equalsIgnoreCase("none")) {
      words.put(key, "none");
    } else if (form == KeyForm.NUMBER_OR_PERCENTAGE && text.endsWith("%")) {
      words.put(key, "%");
      formula = reader.inLetters(value, text.substring(0, text.length() - 1));
    } else {
      formula = form == KeyForm.FORMULA ? reader.one(value, text) : reader.inLetters(value, text);
    }
    formula.ifPresent(read -> formulas.put(key, read));
  }

  private Template.Figures figures(FormulaReader reader, Optional<ReadProblem> problem) {
    List<Expr> range = fields.optional("range").map(ends -> range(ends, reader)).orElse(List.of());
    boolean field = flag("field").orElse(false);
    if (field && problem.filter(read -> read.problem().order() == 1).isEmpty()) {
      fields.at("field").mistake("A direction field needs an equation of the first order.");
    }
    return new Template.Figures(field, flag("plot").orElse(true), range);
  }

  private static List<Expr> range(YamlValue value, FormulaReader reader) {
    String[] ends = value.text().split("\\.{2,3}|…|:", -1);
    if (ends.length != 2) {
      value.mistake("Write the range as its two ends, such as 0..2pi.");
      return List.of();
    }
    return Stream.of(ends).flatMap(end -> reader.inLetters(value, end).stream()).toList();
  }

  private Optional<Boolean> flag(String key) {
    return fields.setting(key, "true", "false", "yes", "no").map(Set.of("true", "yes")::contains);
  }

  private boolean isDrawable(Parameters parameters, Optional<String> secret) {
    if (parameters.combinations() > 1 && secret.isEmpty()) {
      fields.at("parameters").mistake(NO_SECRET);
      return false;
    } else if (!parameters.canBeDrawn()) {
      fields.at("where").mistake(NO_VARIANT);
      return false;
    }
    return true;
  }
}
