package dev.wronski.course;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.course.YamlFile.Value;
import dev.wronski.notation.AnswerReader;
import dev.wronski.notation.Notation;
import dev.wronski.notation.UnreadableException;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Remainder;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads the formulas of one exercise other than its problem, and reports what cannot be read. */
final class Formulas {
  private final Diagnostics diagnostics;
  private final Symbol variable;
  private final Set<Symbol> known;
  private final Set<Symbol> letters = new LinkedHashSet<>();
  private final Set<Rational> decimals = new HashSet<>();
  private final Set<Symbol> used = new HashSet<>();
  private final Optional<Problem> problem;

  Formulas(Diagnostics diagnostics, Optional<Problem> problem) {
    this.diagnostics = diagnostics;
    this.problem = problem;
    this.variable = problem.map(Problem::variable).orElse(Symbol.of("x"));
    this.known = new HashSet<>(problem.map(Problem::parameters).orElse(Set.of()));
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

  /** The letters that vary, and that no formula holds. */
  List<Symbol> unused() {
    return letters.stream().filter(letter -> !used.contains(letter)).toList();
  }

  /** Makes a name that of a parameter. */
  Optional<Symbol> declare(Value name) {
    String text = name.text().strip();
    if (text.matches("[A-Za-z]{3,30}") && !text.matches("sin|cos|tan|exp|log|abs")) {
      known.add(Symbol.of(text));
    }
    Optional<Symbol> letter =
        parsed(text)
            .filter(reading -> reading.size() == 1)
            .map(reading -> reading.get(0))
            .filter(Symbol.class::isInstance)
            .map(Symbol.class::cast)
            .filter(
                symbol ->
                    !symbol.equals(variable)
                        && problem.stream().noneMatch(equation -> equation.isUnknown(symbol)));
    if (letter.isEmpty()) {
      diagnostics.mistake(
          name.line(),
          Diagnostics.quote(text)
              + " cannot be a parameter. Use a letter such as a, k1 or omega; not e, i, the"
              + " variable or the unknown.");
    } else if (!letters.add(letter.get())) {
      diagnostics.mistake(name.line(), "The parameter " + text + " is given twice.");
      return Optional.empty();
    }
    letter.ifPresent(known::add);
    return letter;
  }

  private Optional<List<Expr>> parsed(String text) {
    try {
      return Optional.of(
          AnswerReader.ofFormulas(text, variable, known).usual().branches().stream()
              .map(Equation::right)
              .toList());
    } catch (UnreadableException malformed) {
      return Optional.empty();
    }
  }

  /** The formula that a part of a value is, as it was typed. */
  Optional<Expr> one(Value value, String text) {
    Optional<String> fault = Quoting.fault(value.typed(), value.style());
    if (fault.isEmpty()) {
      try {
        AnswerReader reader = AnswerReader.ofFormulas(text.strip(), variable, known);
        List<Equation> branches = reader.usual().branches();
        if (branches.size() == 1 && !branches.get(0).right().anyMatch(Remainder::is)) {
          reader
              .notes()
              .forEach(note -> diagnostics.warning(value.line(), Notation.TEXT.print(note)));
          decimals.addAll(reader.usual().decimals());
          used.addAll(branches.get(0).right().symbols());
          return Optional.of(branches.get(0).right());
        }
        fault =
            Optional.of(
                Diagnostics.quote(text)
                    + " is not one formula. Put a list in [ ], and write a range of whole numbers"
                    + " as 2..5.");
      } catch (UnreadableException malformed) {
        fault =
            Optional.of(
                "The formula cannot be read. " + malformed.withCaret().replace("The answer", "It"));
      }
    }
    diagnostics.mistake(value.line(), fault.get());
    return Optional.empty();
  }

  /** Likewise, for a formula in nothing but the letters that vary. */
  Optional<Expr> inLetters(Value value, String text) {
    Optional<Expr> formula = one(value, text);
    Optional<Symbol> stranger =
        formula.stream()
            .flatMap(read -> read.symbols().stream())
            .filter(symbol -> !letters.contains(symbol))
            .findFirst();
    stranger.ifPresent(
        symbol ->
            diagnostics.mistake(
                value.line(), "The letter " + symbol + " is not one of the 'parameters'."));
    return formula.filter(read -> stranger.isEmpty());
  }
}
