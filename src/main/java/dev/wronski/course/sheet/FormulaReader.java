package dev.wronski.course.sheet;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.course.page.Prose;
import dev.wronski.course.variant.Blanks;
import dev.wronski.course.yaml.Diagnostics;
import dev.wronski.course.yaml.YamlValue;
import dev.wronski.notation.AnswerReader;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadSystem;
import dev.wronski.notation.Reading;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.formula.TypedFormula;
import dev.wronski.notation.statement.DefinedFunction;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Remainder;
import dev.wronski.problem.Sentence;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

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
    return read(
        value,
        () -> {
          TypedFormula formula = TypedFormula.read(text.strip(), variable, known);
          return formula.values().size() != 1 || formula.values().get(0).anyMatch(Remainder::is)
              ? value.mistake(
                  Diagnostics.quote(text)
                      + " is not one formula. Put a list in [ ], and write a range as 2..5 or"
                      + " 0.1..0.5 step 0.1.")
              : taken(value, formula.values().get(0), formula.decimals(), formula.notes());
        });
  }

  /** A formula that may have a label, as in y1 = x. */
  Optional<Expr> labelled(YamlValue value) {
    return one(value, value.text().substring(value.text().indexOf('=') + 1));
  }

  /** A function of t or of s, with its steps, its cases or its period. */
  Optional<Expr> function(YamlValue value, Symbol letter) {
    if (letters.contains(letter)) {
      return value.mistake("Here " + letter + " is the variable. Give the parameter another name.");
    }
    return read(
        value,
        () -> {
          DefinedFunction read = DefinedFunction.read(value.stripped(), letter);
          return taken(value, read.typed(), read.decimals(), read.notes());
        });
  }

  /** A solution of a problem, as a tuple with a pair of sides for each of its equations. */
  Optional<Expr> family(YamlValue value, ReadSystem read) {
    // An answer knows the letters of its problem, and an assumption makes each parameter one of
    // those.
    GeneralProblem problem = read.problem();
    for (Symbol letter : letters) {
      problem =
          problem.parameters().contains(letter)
              ? problem
              : problem.assuming(
                  Sentence.Formula.of(letter, Sentence.Relation.UNEQUAL, Rational.ZERO));
    }
    ReadSystem widened =
        new ReadSystem(
            problem,
            read.variableAssumed(),
            read.decimals(),
            List.of(),
            read.vector(),
            read.matrixForm());
    return read(
        value,
        () -> {
          Reading reading = new AnswerReader(widened, value.stripped()).usual();
          return taken(
              value,
              new Tuple(
                  reading.branches().stream()
                      .<Expr>map(line -> new Tuple(List.of(line.left(), line.right())))
                      .toList()),
              reading.decimals(),
              List.of());
        });
  }

  private static Optional<Expr> read(YamlValue value, Supplier<Optional<Expr>> reading) {
    try {
      return value.keepsIntact(value.typed()) ? reading.get() : Optional.empty();
    } catch (UnreadableException malformed) {
      return value.mistake(
          "The formula cannot be read. " + malformed.withCaret().replace("The answer", "It"));
    }
  }

  private Optional<Expr> taken(
      YamlValue value, Expr formula, Set<Rational> typed, List<Sentence> notes) {
    notes.forEach(note -> value.warning(Notation.TEXT.print(note)));
    decimals.addAll(typed);
    used.addAll(formula.symbols());
    return Optional.of(formula);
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

  /** Every letter that the problems or the parameters have. */
  Set<Symbol> known() {
    return known;
  }

  /** Notes the letters and the decimals of a formula that was read elsewhere. */
  void note(Expr formula, Set<Rational> typed) {
    used.addAll(formula.symbols());
    decimals.addAll(typed);
  }
}
