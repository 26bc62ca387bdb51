package dev.wronski.notation.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.formula.FormulaSyntax;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.FormulaList;
import dev.wronski.notation.statement.Names;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.problem.Equation;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The entries of an answer in one reading. A formula is parsed only when it is needed, since
 * working may be illegible.
 */
final class Jottings {
  private static final int MOST_CLAIMS = 16;

  /** The article before a term, which is no constant, and a term in brackets. */
  private static final Pattern IDLE =
      Pattern.compile("(?<=^|[.;,:] |[a-z]{2} )[Aa](?= ++answer )|\\( ++answer ++\\)");

  /** With a second space, the colon of "r = 2: e^(2x)" is not taken for a division. */
  private static final Pattern COLON = Pattern.compile(": ");

  /** Some books write y* for a particular solution. */
  private static final Pattern STARRED =
      Pattern.compile("\\b([A-Za-z])\\^?(?:\\*|\\{\\*\\})(?=(?:\\(\\w\\))? *=)");

  final List<Entry> entries;
  private final Source source;
  private final Scope scope;
  private final FormulaSyntax syntax;
  private final Names names;

  Jottings(Source source, Scope scope, Choices choices) {
    this.source = source;
    this.scope = scope;
    this.entries = Entry.of(source, scope, choices);
    Set<String> labels =
        entries.stream()
            .flatMap(entry -> entry.name().stream())
            .filter(name -> name.length() > 1 && !scope.declares(name))
            .collect(Collectors.toSet());
    this.syntax = new FormulaSyntax(source, scope.defining(labels), choices);
    this.names = new Names(source);
  }

  /** A pattern for whole words, in either case. */
  static Pattern words(String spellings) {
    return Pattern.compile("(?<![\\p{L}\\\\_{])(?i:" + spellings + ")(?!\\p{L})");
  }

  /** The text with an idle word in place of those that only name what was asked for. */
  static Source withoutTerms(Source source, Pattern terms) {
    return source.replace(terms, " answer ").replace(IDLE, "").replace(COLON, ":  ");
  }

  /** The text with y_p for y*. */
  static Source withoutStars(Source source) {
    return source.replace(STARRED, "$1_p");
  }

  /** The side that ends an entry, and so gives its result. */
  static Statement.Side result(Entry entry) {
    return entry.sides().get(entry.sides().size() - 1);
  }

  /** Whether one of the words that lead up to an entry matches. */
  static boolean isHeaded(Entry entry, Pattern word) {
    return entry.words().stream().anyMatch(word.asMatchPredicate());
  }

  /** Lets the labels of these entries stand for their formulas. */
  void define(Predicate<Entry> defines) {
    for (Entry entry : entries) {
      entry
          .label()
          .filter(label -> !label.derived() && !scope.declares(label.name()) && defines.test(entry))
          .ifPresent(label -> names.define(label.name(), () -> typed(result(entry)).get(0)));
    }
  }

  /** A side with no name written out: one formula, or two for a ±. */
  List<Expr> typed(Statement.Side side) {
    return syntax.read(side.from(), side.to()).stream().distinct().toList();
  }

  /**
   * A side with the defined names written out.
   *
   * @throws UnreadableException if it is malformed, or has a derivative
   */
  List<Expr> read(Statement.Side side) {
    List<Expr> formulas =
        typed(side).stream()
            .map(formula -> syntax.defined(names.writtenOut(formula, Set.of()), side.from()))
            .toList();
    if (formulas.stream().anyMatch(FormulaSyntax::hasDerivative)) {
      throw source.error(side.from(), "The answer still has a derivative in it.");
    }
    return formulas;
  }

  /** The first formula of a side, unless it cannot be read. */
  Optional<Expr> legible(Statement.Side side) {
    try {
      return Optional.of(read(side).get(0));
    } catch (UnreadableException working) {
      return Optional.empty();
    }
  }

  /** The letters of a formula that are not the problem's. */
  List<Symbol> foreign(Expr formula) {
    return formula.symbols().stream().filter(letter -> !scope.declares(letter.name())).toList();
  }

  /** The equations that a chain states: each of its sides equals the last. */
  static List<Equation> links(List<Expr> chain) {
    Expr last = chain.get(chain.size() - 1);
    return chain.size() == 1
        ? List.of(new Equation(last, Rational.ZERO))
        : chain.subList(0, chain.size() - 1).stream()
            .map(side -> new Equation(side, last))
            .toList();
  }

  /**
   * Takes these entries as the answer, and the others as working.
   *
   * @param hint what to type if there is none
   * @throws UnreadableException if there is none, or if a word from the first on may take it back
   */
  void settle(List<Entry> claims, String hint) {
    if (claims.isEmpty()) {
      entries.forEach(entry -> typed(result(entry)));
      throw source.error(0, hint);
    } else if (claims.size() > MOST_CLAIMS) {
      throw source.error(
          0, "The answer lists more than " + MOST_CLAIMS + " formulas, which is the limit.");
    }
    entries.stream()
        .dropWhile(entry -> !claims.contains(entry))
        .forEach(entry -> entry.refuseWeightyWords(source));
  }

  UnreadableException error(Entry entry, String message) {
    return source.error(entry.statement().start(), message);
  }

  /** Whether only a comma stands between an entry and the one before it. */
  boolean followsComma(Entry entry) {
    return source.before(entry.statement().start()) == ',' && entry.words().isEmpty();
  }

  Symbol variable() {
    return Symbol.of(scope.variable());
  }

  Set<Rational> decimals() {
    return syntax.decimals();
  }

  /** The formulas as a list with the decimals that were typed. */
  FormulaList list(List<Expr> formulas) {
    return new FormulaList(
        formulas.stream()
            .map(formula -> new FormulaList.Item(List.of(formula), List.of()))
            .toList(),
        decimals());
  }
}
