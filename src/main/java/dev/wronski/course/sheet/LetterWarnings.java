package dev.wronski.course.sheet;

import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.course.page.Prose;
import dev.wronski.course.variant.Blanks;
import dev.wronski.course.variant.Parameters;
import dev.wronski.course.variant.Phrasing;
import dev.wronski.course.variant.Template;
import dev.wronski.course.yaml.YamlMapping;
import dev.wronski.problem.GeneralProblem;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Warns of the letters of one exercise that were probably meant as parameters, and of parameters
 * that students never see.
 */
final class LetterWarnings {
  /** A parameter in the brackets of another template language: {a}, {{a}}, &lt;a&gt; or [a]. */
  private static final Pattern FOREIGN_BLANK =
      Pattern.compile("\\{++ ?(\\w++) ?\\}++|(?<!<)<(\\w++)>(?!>)|\\[++(\\w++)\\]++");

  private final YamlMapping fields;
  private final Parameters parameters;
  private final FormulaReader reader;
  private final Set<Symbol> reported = new HashSet<>();
  private final Set<Symbol> shown = new HashSet<>();
  private final StringBuilder wording = new StringBuilder();

  LetterWarnings(YamlMapping fields, Parameters parameters, FormulaReader reader) {
    this.fields = fields;
    this.parameters = parameters;
    this.reader = reader;
  }

  /** What to do about a letter that is no parameter. */
  static String cure(Symbol letter, Set<Symbol> listed) {
    return twin(letter, listed)
        .map(other -> "Did you mean " + other + "? Letter case counts.")
        .orElse("List it under 'parameters', as in " + letter + ": 2..5.");
  }

  private static Optional<Symbol> twin(Symbol letter, Set<Symbol> listed) {
    return listed.stream()
        .filter(other -> other.name().equalsIgnoreCase(letter.name()))
        .findFirst();
  }

  /** Each letter is reported once, where it is first met. */
  void report(List<Template> parts) {
    inTexts(parts.get(0).stem().phrasing(), fields.lines(), fields.line(), parts.get(0));
    parts.forEach(part -> inTexts(part.phrasing(), part.lines(), part.start(), part));
    parts.forEach(part -> part.given().system().ifPresent(read -> inProblem(read.problem(), part)));
    for (Symbol letter : reader.unused()) {
      if (twin(letter, reported).isEmpty()) {
        warn(
            letter,
            fields.at("parameters").line(),
            "The parameter %1$s is not used. Put it in the problem, or in a text as <<%1$s>>, or remove it."
                .formatted(letter));
      }
    }
    parts.stream()
        .filter(part -> part.kind().hidesProblem() || part.given().system().isEmpty())
        .forEach(this::unseen);
  }

  private void inTexts(Phrasing phrasing, Map<String, Integer> lines, int start, Template part) {
    inText(phrasing.text(), lines.getOrDefault("text", start), part);
    phrasing.text().formulas().values().forEach(formula -> shown.addAll(formula.symbols()));
    phrasing.hints().forEach(hint -> inText(hint, lines.getOrDefault("hints", start), part));
  }

  private void inText(Blanks text, int line, Template part) {
    wording.append(' ').append(text.prose().plainText());
    if (reader.letters().isEmpty()) {
      Blanks.typedIn(text.prose()).stream()
          .map(String::strip)
          .filter(typed -> typed.matches("\\p{L}\\w{0,9}"))
          .forEach(
              typed ->
                  warn(
                      Symbol.of(typed),
                      line,
                      "The exercise has no parameters, so <<%1$s>> is printed as it stands. Add a line such as: parameters: {%1$s: 2..5}"
                          .formatted(typed)));
    }
    new TreeMap<>(text.formulas())
        .forEach(
            (typed, formula) -> {
              boolean isFilled = formula.anyMatch(reader.letters()::contains);
              for (Symbol letter : formula.symbols()) {
                boolean varies =
                    part.given().system().filter(read -> read.problem().varies(letter)).isPresent();
                if (!reader.letters().contains(letter)
                    && (!isFilled || (!varies && twin(letter, reader.letters()).isPresent()))) {
                  warn(
                      letter,
                      line,
                      "In <<%s>>, %s is not a parameter, so it stays a letter. %s"
                          .formatted(typed, letter, cure(letter, reader.letters())));
                }
              }
            });
    for (Prose.Span span : text.prose().spans()) {
      Matcher blank = FOREIGN_BLANK.matcher(span instanceof Prose.Words words ? words.text() : "");
      while (blank.find()) {
        Symbol letter = Symbol.of(blank.group().replaceAll("\\W", ""));
        if (reader.letters().contains(letter)) {
          warn(
              letter,
              line,
              "%s is printed as it stands. For the value of %s, type <<%s>>."
                  .formatted(blank.group(), letter, letter));
        }
      }
    }
  }

  /**
   * A letter is meant to stay if a text or an assumption speaks of it, or if the problem determines
   * it.
   */
  private void inProblem(GeneralProblem problem, Template part) {
    boolean isDetermined =
        problem.conditions().size() > problem.order() || problem.conditionPoints().size() > 1;
    for (Symbol letter : problem.parameters()) {
      boolean isMeant =
          isDetermined
              || problem.assumptions().stream()
                  .anyMatch(each -> new Tuple(each.sides()).has(letter))
              || Pattern.compile("(?<!\\p{L})" + Pattern.quote(letter.name()) + "(?!\\p{L})")
                  .matcher(wording)
                  .find();
      boolean isMisspelt =
          twin(letter, reader.letters())
              .filter(other -> !problem.parameters().contains(other))
              .isPresent();
      if (!reader.letters().isEmpty()
          && !reader.letters().contains(letter)
          && (isMisspelt || !isMeant)) {
        warn(
            letter,
            part.line(),
            "In the problem, %s is not a parameter, so it stays a letter. %s%s"
                .formatted(
                    letter,
                    cure(letter, reader.letters()),
                    isMisspelt
                        ? ""
                        : " If it is meant to stay, name it in the text, or add an assumption such"
                            + " as "
                            + letter
                            + " > 0."));
      }
    }
  }

  /**
   * Where no problem is printed, students know only the values that a text gives, and what follows
   * from those.
   */
  private void unseen(Template part) {
    Set<Symbol> known = new HashSet<>(shown);
    parameters
        .derived()
        .forEach(
            (letter, formula) -> {
              if (shown.contains(letter)) {
                known.addAll(formula.symbols());
              }
            });
    parameters
        .derived()
        .forEach(
            (letter, formula) -> {
              if (known.containsAll(formula.symbols())) {
                known.add(letter);
              }
            });
    Set<Symbol> needed =
        part.given()
            .system()
            .map(read -> read.problem().parameters())
            .orElseGet(
                () -> part.given().formulas().getOrDefault("expect", Rational.ZERO).symbols());
    for (Symbol letter : needed) {
      boolean isFixed = parameters.choices().getOrDefault(letter, List.of()).size() == 1;
      if (reader.letters().contains(letter) && !known.contains(letter) && !isFixed) {
        warn(
            letter,
            part.line(),
            "No problem is printed and no text gives the value of %1$s, so students cannot know it. Put <<%1$s>> in the text."
                .formatted(letter));
      }
    }
  }

  private void warn(Symbol letter, int line, String message) {
    if (reported.add(letter)) {
      fields.diagnostics().warning(line, message);
    }
  }
}
