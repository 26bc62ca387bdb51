package dev.wronski.course.sheet;

import dev.wronski.Wronski;
import dev.wronski.course.Exercise;
import dev.wronski.course.SheetException;
import dev.wronski.course.task.ChoiceKeys;
import dev.wronski.course.task.Given;
import dev.wronski.course.task.TaskKey;
import dev.wronski.course.variant.Blanks;
import dev.wronski.course.variant.ChoiceTexts;
import dev.wronski.course.variant.ExerciseName;
import dev.wronski.course.variant.Parameters;
import dev.wronski.course.variant.Phrasing;
import dev.wronski.course.variant.Stem;
import dev.wronski.course.variant.Template;
import dev.wronski.course.yaml.Diagnostics;
import dev.wronski.course.yaml.YamlMapping;
import dev.wronski.course.yaml.YamlValue;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ProblemReader;
import dev.wronski.notation.ReadSystem;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.amount.ChoiceList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reads one exercise with its parts. It reads on after a mistake, so that all of them are found.
 */
final class ExerciseReader {
  private static final int MOST_HINTS = 20;
  private static final String NO_SECRET =
      "A sheet with parameters needs a secret, so that no one can work out another's variant."
          + " Add a line at the top with some words of your own: secret: …";
  private static final String NO_VARIANT =
      "No combination of the parameters meets 'where', or fewer than one in 200. Narrow their"
          + " values, or derive one from the others.";

  private final YamlMapping fields;
  private final ProseReader texts;
  private final Wronski wronski;
  private final Diagnostics diagnostics;

  /** The parts inherit one text as their problem, and it is read once. */
  private final Map<YamlValue, Optional<ReadSystem>> problems = new LinkedHashMap<>();

  ExerciseReader(YamlMapping fields, ProseReader texts, Wronski wronski) {
    this.texts = texts;
    this.fields = fields;
    this.wronski = wronski;
    this.diagnostics = fields.diagnostics();
  }

  /** The exercise; empty if a mistake leaves too little of it. */
  Optional<Exercise> read(ExerciseName name, Optional<String> secret, MarkingScheme inherited) {
    List<PartKeys> parts = PartKeys.of(name, fields);
    if (parts.isEmpty()) {
      return Optional.empty();
    }
    boolean hasParts = parts.get(0).name().isPart();
    MarkingScheme marking = inherited.with(fields);
    List<MarkingScheme> markings =
        hasParts
            ? marking.ofParts(parts.stream().map(PartKeys::fields).toList(), fields.at("points"))
            : List.of(marking);
    int before = diagnostics.count();
    Optional<ReadSystem> shared = hasParts ? problem(fields) : Optional.empty();
    parts.forEach(this::problem);
    boolean hasUnits =
        problems.keySet().stream()
                .filter(value -> StrayUnits.warnOf(value, fields.namesUnder("parameters")))
                .count()
            > 0;
    FormulaReader reader =
        new FormulaReader(
            texts,
            problems.values().stream().flatMap(Optional::stream).map(ReadSystem::problem).toList());
    Parameters parameters = new ParameterReader(reader).read(fields);
    Stem stem =
        hasParts
            ? new Stem(
                phrasing(fields, reader), shared.filter(read -> modelledIn(read, parts).isEmpty()))
            : Stem.NONE;
    List<Template> templates =
        parts.stream().map(part -> template(part, parts, stem, reader)).toList();
    List<Exercise> read = new ArrayList<>();
    for (PartKeys part : parts) {
      Template template = templates.get(read.size());
      read.add(
          new Exercise(
              part.name(), secret.orElse(""), markings.get(read.size()), parameters, template));
    }
    if (diagnostics.count() > before || !isDrawable(parameters, secret)) {
      return Optional.empty();
    }
    if (!hasUnits) {
      new LetterWarnings(fields, parameters, reader).report(templates);
    }
    if (read.stream().filter(this::makesAProblem).count() < read.size()) {
      return Optional.empty();
    }
    return Optional.of(
        hasParts ? new Exercise(name, marking.summing(markings), read) : read.get(0));
  }

  private Optional<ReadSystem> problem(PartKeys part) {
    return part.kind().keys().stream().anyMatch(TaskKey::isProblem)
        ? problem(part.fields())
        : Optional.empty();
  }

  private Optional<ReadSystem> problem(YamlMapping keys) {
    return keys.optional("problem")
        .filter(value -> value.keepsIntact(value.typed()))
        .flatMap(value -> problems.computeIfAbsent(value, this::problem));
  }

  private Optional<ReadSystem> problem(YamlValue value) {
    if (value.text().matches("(?s).*<<.*>>.*")) {
      return value.mistake(
          "In 'problem', a parameter is just its letter, as in y' = a y. Only texts need << and"
              + " >>.");
    }
    try {
      ReadSystem read =
          ProblemReader.readSystem(value.stripped(), Set.copyOf(fields.namesUnder("parameters")));
      read.notes().forEach(note -> value.warning(Notation.TEXT.print(note)));
      return Optional.of(read);
    } catch (UnreadableException malformed) {
      return value.mistakeAt(
          malformed.position(), "The problem cannot be read. " + malformed.withCaret());
    }
  }

  /** The part that asks for this equation. Other conditions do not make it safe to print. */
  private Optional<ExerciseName> modelledIn(ReadSystem read, List<PartKeys> parts) {
    return parts.stream()
        .filter(part -> part.kind().hidesProblem())
        .filter(
            part ->
                problem(part)
                    .filter(its -> its.problem().equations().equals(read.problem().equations()))
                    .isPresent())
        .map(PartKeys::name)
        .findFirst();
  }

  private Template template(PartKeys part, List<PartKeys> all, Stem stem, FormulaReader reader) {
    Given given = new TaskReader(part.fields(), problem(part), reader, wronski).read(part.kind());
    return new Template(
        part.kind(),
        given,
        stem,
        phrasing(part.fields(), reader),
        choices(given, part.fields(), reader),
        problem(part).flatMap(read -> modelledIn(read, all)),
        diagnostics.file(),
        part.fields().lines(),
        part.fields().line());
  }

  private static ChoiceTexts choices(Given given, YamlMapping keys, FormulaReader reader) {
    List<String> typed =
        IntStream.range(0, ChoiceList.MOST)
            .mapToObj(i -> given.words().get(ChoiceKeys.text(i)))
            .takeWhile(Objects::nonNull)
            .toList();
    return new ChoiceTexts(
        typed,
        typed.stream()
            .flatMap(
                text ->
                    keys
                        .at("choices")
                        .value("A choice")
                        .map(key -> reader.blanks(key.part(text)))
                        .stream())
            .toList());
  }

  private static Phrasing phrasing(YamlMapping keys, FormulaReader reader) {
    return new Phrasing(
        keys.optional("text").map(reader::blanks).orElse(Blanks.NONE),
        keys.list("hints", MOST_HINTS).stream()
            .flatMap(hint -> hint.value("A hint").stream())
            .map(reader::blanks)
            .toList(),
        keys.optional("explanation").map(reader::blanks).orElse(Blanks.NONE));
  }

  private boolean isDrawable(Parameters parameters, Optional<String> secret) {
    if (parameters.combinations() > 1 && secret.isEmpty()) {
      diagnostics.mistakeOnce(fields.at("parameters").line(), NO_SECRET);
      return false;
    } else if (!parameters.canBeDrawn()) {
      fields.at("where").mistake(NO_VARIANT);
      return false;
    }
    return true;
  }

  private boolean makesAProblem(Exercise part) {
    try {
      part.variantFor("");
      return true;
    } catch (SheetException noProblem) {
      diagnostics.add(noProblem);
      return false;
    }
  }
}
