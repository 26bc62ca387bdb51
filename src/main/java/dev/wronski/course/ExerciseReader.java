package dev.wronski.course;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.course.YamlFile.Value;
import dev.wronski.course.task.Given;
import dev.wronski.course.task.TaskKind;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.UnreadableException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  private final YamlFile yaml;
  private final Fields fields;
  private final Wronski wronski;
  private final Diagnostics diagnostics;
  private final Map<String, Expr> formulas = new HashMap<>();
  private final Map<String, String> words = new HashMap<>();

  ExerciseReader(YamlFile yaml, Fields fields, Wronski wronski) {
    this.yaml = yaml;
    this.fields = fields;
    this.wronski = wronski;
    this.diagnostics = yaml.diagnostics();
  }

  /** The exercise; empty if a mistake leaves too little of it. */
  Optional<Exercise> read(String id, Optional<String> secret, Exercise.Marking inherited) {
    Optional<Value> named = fields.optional("task");
    Optional<TaskKind> task =
        named.isEmpty()
            ? Optional.of(TaskKind.SOLVE)
            : yaml.choice(named.get(), "task", List.of(TaskKind.values()), TaskKind::word);
    if (task.isEmpty()) {
      return Optional.empty();
    }
    TaskKind kind = task.get();
    fields.allowOnly(Stream.concat(kind.keys().stream(), KEYS.stream()).toList());
    Exercise.Marking marking = MarkingReader.read(yaml, fields, inherited);
    int before = diagnostics.count();
    String subject = kind.keys().get(0);
    Optional<Value> typed =
        fields.required(subject, subject.equals("problem") ? "y'' + y = x" : "x e^(2x)");
    Optional<ReadProblem> problem =
        typed.filter(value -> subject.equals("problem")).flatMap(this::problem);
    Formulas reader = new Formulas(diagnostics, problem.map(ReadProblem::problem));
    Parameters parameters = ParameterReader.read(yaml, fields, reader);
    kind.keys().stream()
        .filter(key -> !key.equals("problem"))
        .forEach(key -> fields.optional(key).ifPresent(value -> option(key, value, reader)));
    Template template =
        new Template(
            kind,
            new Given(wronski, problem, formulas, words),
            fields
                .optional("text")
                .map(value -> Blanks.read(value, reader, diagnostics))
                .orElse(Blanks.NONE),
            fields.list("hints", MOST_HINTS).stream()
                .flatMap(hint -> yaml.value(hint, "A hint").stream())
                .map(hint -> Blanks.read(hint, reader, diagnostics))
                .toList(),
            figures(reader, problem),
            diagnostics.file(),
            fields.lines());
    if (diagnostics.count() > before || !isDrawable(parameters, secret)) {
      return Optional.empty();
    }
    reader
        .unused()
        .forEach(
            letter ->
                diagnostics.warning(
                    fields.line("parameters"), "The parameter " + letter + " is not used."));
    Exercise exercise = new Exercise(id, secret.orElse(""), marking, parameters, template);
    return diagnostics.catching(() -> exercise.variantFor("")).map(variant -> exercise);
  }

  private boolean isDrawable(Parameters parameters, Optional<String> secret) {
    if (parameters.combinations() > 1 && secret.isEmpty()) {
      diagnostics.mistake(
          fields.line("parameters"),
          "A sheet with parameters needs a secret, so that no one can work out another's variant."
              + " Add a line at the top with some words of your own: secret: …");
      return false;
    } else if (!parameters.canBeDrawn()) {
      diagnostics.mistake(
          fields.line("where"),
          "No combination of the parameters meets 'where', or fewer than one in 200. Narrow their"
              + " values, or derive one from the others.");
      return false;
    }
    return true;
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

  private void option(String key, Value value, Formulas reader) {
    String text = value.text().strip();
    if (key.equals("method")) {
      yaml.choice(value, "method", wronski.methods(), name -> name)
          .ifPresent(name -> words.put(key, name));
    } else if (key.equals("about") && INFINITY.matcher(text).matches()) {
      words.put(key, "infinity");
    } else if (key.equals("base") && text.equalsIgnoreCase("none")) {
      words.put(key, "none");
    } else if (key.equals("tolerance") && text.endsWith("%")) {
      words.put(key, "%");
      reader
          .inLetters(value, text.substring(0, text.length() - 1))
          .ifPresent(share -> formulas.put(key, share));
    } else {
      (key.equals("function") || key.equals("leading")
              ? reader.one(value, text)
              : reader.inLetters(value, text))
          .ifPresent(formula -> formulas.put(key, formula));
    }
  }

  private Template.Figures figures(Formulas reader, Optional<ReadProblem> problem) {
    List<Expr> range = new ArrayList<>();
    fields
        .optional("range")
        .ifPresent(
            value -> {
              String[] ends = value.text().split("\\.{2,3}|…|:", -1);
              if (ends.length == 2) {
                Stream.of(ends).forEach(end -> reader.inLetters(value, end).ifPresent(range::add));
              } else {
                diagnostics.mistake(
                    value.line(), "Write the range as its two ends, such as 0..2pi.");
              }
            });
    boolean field = flag("field", false);
    if (field && problem.filter(read -> read.problem().order() == 1).isEmpty()) {
      diagnostics.mistake(
          fields.line("field"), "A direction field needs an equation of the first order.");
    }
    return new Template.Figures(field, flag("plot", true), range);
  }

  private boolean flag(String key, boolean usual) {
    return fields
        .optional(key)
        .flatMap(
            value ->
                yaml.choice(value, "setting", List.of("true", "false", "yes", "no"), word -> word))
        .map(word -> word.equals("true") || word.equals("yes"))
        .orElse(usual);
  }
}
