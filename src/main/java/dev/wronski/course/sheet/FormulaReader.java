package dev.wronski.course.sheet;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.course.page.Prose;
import dev.wronski.course.variant.Blanks;
import dev.wronski.course.yaml.Diagnostics;
import dev.wronski.course.yaml.YamlValue;
import dev.wronski.notation.Notation;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.formula.TypedFormula;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Remainder;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the formulas of one exercise other than its problem, and reports what cannot be read. */
final class FormulaReader {

  private final ProseReader texts;
  private final Symbol variable;
  private final Set<Symbol> known = new HashSet<>();
  private final Set<Symbol> letters = new LinkedHashSet<>();
  private final Set<Rational> decimals = new HashSet<>();
  private final Set<Symbol> used = new HashSet<>();
  private final List<GeneralProblem> problems;

  /** For an exercise with these problems: none, its one, or those of its parts. */
  FormulaReader(ProseReader texts, List<GeneralProblem> problems) {
    this.texts = texts;
    this.problems = problems;
    this.variable = problems.isEmpty() ? Symbol.of("x") : problems.get(0).variable();
    problems.forEach(problem -> known.addAll(problem.parameters()));
    this.used.addAll(known);
  }

  /** The letters that vary. */
  Set<Symbol> letters() {
    return letters;
  }

  /** The numbers that were typed as decimals so far. */
  Set<Rational> decimals() {
    return Set.copyOf(decimals);
  }

  /** Has these numbers printed as decimals, as if they had been typed so. */
  void addDecimals(Collection<Rational> numbers) {
    decimals.addAll(numbers);
  }

  /** The letters that vary, and that no formula holds. */
  List<Symbol> unused() {
    return letters.stream().filter(letter -> !used.contains(letter)).toList();
  }

  /** Makes a name that of a parameter. */
  Optional<Symbol> declare(YamlValue name) {
    String text = name.stripped();
    if (text.matches("[A-Za-z]{3,30}") && !text.matches("sin|cos|tan|exp|log|abs")) {
      known.add(Symbol.of(text));
    }
    Optional<Symbol> letter = letter(text);
    if (letter.isEmpty()) {
      return name.mistake(
          Diagnostics.quote(text)
              + " cannot be a parameter. Use a letter such as a, k1 or omega; not e, i, the"
              + " variable or the unknown.");
    } else if (!letters.add(letter.get())) {
      return name.mistake("The parameter " + text + " is given twice.");
    }
    known.add(letter.get());
    return letter;
  }

  /** The letter that a text is, unless it is the variable or the unknown. */
  private Optional<Symbol> letter(String text) {
    try {
      List<Expr> values = TypedFormula.read(text, variable, known).values();
      return values.size() == 1
              && values.get(0) instanceof Symbol symbol
              && !symbol.equals(variable)
              && problems.stream().noneMatch(problem -> problem.varies(symbol))
          ? Optional.of(symbol)
          : Optional.empty();
    } catch (UnreadableException malformed) {
      return Optional.empty();
    }
  }

  /** The formula that a part of a value is, as it was typed. */
  Optional<Expr> one(YamlValue value, String text) {
    if (!value.keepsIntact(value.typed())) {
      return Optional.empty();
    }
    try {
      TypedFormula reader = TypedFormula.read(text.strip(), variable, known);
      List<Expr> values = reader.values();
      if (values.size() != 1 || values.get(0).anyMatch(Remainder::is)) {
        return value.mistake(
            Diagnostics.quote(text)
                + " is not one formula. Put a list in [ ], and write a range as 2..5 or 0.1..0.5"
                + " step 0.1.");
      }
      reader.notes().forEach(note -> value.warning(Notation.TEXT.print(note)));
      decimals.addAll(reader.decimals());
      used.addAll(values.get(0).symbols());
      return Optional.of(values.get(0));
    } catch (UnreadableException malformed) {
      return value.mistake(
          "The formula cannot be read. " + malformed.withCaret().replace("The answer", "It"));
    }
  }

  /** The formulas between the commas of a value. Each may have a label, as in y1 = x. */
  List<Expr> several(YamlValue value) {
    return Clauses.split(value.text(), Clauses.COMMA).stream()
        .flatMap(text -> one(value, text.substring(text.indexOf('=') + 1)).stream())
        .toList();
  }

  /** One formula in nothing but the letters that vary. */
  Optional<Expr> inLetters(YamlValue value, String text) {
    return inLetters(value, text, Set.of());
  }

  /** Likewise, with some names that stand for parts that have been read before. */
  Optional<Expr> inLetters(YamlValue value, String text, Set<Symbol> names) {
    known.addAll(names);
    Optional<Expr> formula = one(value, text);
    known.removeAll(names);
    for (Symbol symbol : formula.map(Expr::symbols).orElse(Set.of())) {
      if (!letters.contains(symbol) && !names.contains(symbol)) {
        return value.mistake(
            "The letter "
                + symbol
                + " is not one of the 'parameters'. "
                + LetterWarnings.cure(symbol, letters));
      }
    }
    return formula;
  }

  /** A text with its blanks. Without parameters, the brackets are text like any other. */
  Blanks blanks(YamlValue value) {
    Prose prose = texts.read(value);
    Map<String, Expr> formulas = new HashMap<>();
    for (String typed : letters.isEmpty() ? List.<String>of() : Blanks.typedIn(prose)) {
      one(value, typed).ifPresent(formula -> formulas.put(typed, formula));
    }
    return new Blanks(prose, formulas, decimals());
  }
}
