package dev.wronski.notation;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Tuple;
import dev.wronski.api.Internal;
import dev.wronski.notation.print.FluxForm;
import dev.wronski.notation.print.LatexStyle;
import dev.wronski.notation.print.PlainStyle;
import dev.wronski.notation.print.Printer;
import dev.wronski.notation.print.Repetition;
import dev.wronski.notation.print.Style;
import dev.wronski.notation.print.TextStyle;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A way of printing mathematics. Whatever is printed, the readers read back. */
public final class Notation {
  /** For programs: explicit * and ^, exp(x), log(x), pi. */
  public static final Notation PLAIN = new Notation(new PlainStyle(), Set.of());

  /** For people at a terminal: 2x e^(-x) ln|x|. */
  public static final Notation TEXT = new Notation(new TextStyle(), Set.of());

  /** LaTeX, without the dollar signs. */
  public static final Notation LATEX = new Notation(new LatexStyle(), Set.of());

  private final Style style;
  private final Set<Rational> decimals;

  private Notation(Style style, Set<Rational> decimals) {
    this.style = style;
    this.decimals = decimals;
  }

  /** This notation with these numbers, whose expansions must end, printed as decimals. */
  @Internal
  public Notation withDecimals(Set<Rational> typed) {
    return new Notation(style, typed);
  }

  public String print(Expr expression) {
    return new Printer(style, decimals).print(expression);
  }

  public String print(Equation equation) {
    return print(Sentence.Formula.of(equation));
  }

  /** The equation, then each condition, assumption and range after a comma. */
  public String print(Problem problem) {
    List<Sentence.Formula> equation =
        Repetition.spelledOut(problem)
            .filter(any -> style.isForPeople())
            .orElse(
                List.of(
                    Sentence.Formula.of(
                        style.isForPeople() ? FluxForm.of(problem) : problem.equation())));
    Stream<String> conditions = problem.conditions().stream().map(this::print);
    return Stream.of(
            equation.stream().limit(1).map(this::print),
            conditions,
            equation.stream().skip(1).map(this::print),
            problem.restrictions().stream().map(this::print))
        .flatMap(parts -> parts)
        .collect(Collectors.joining(style.comma()));
  }

  /** Likewise, for any number of equations. */
  @Internal
  public String print(GeneralProblem problem) {
    return problem
        .scalar()
        .map(this::print)
        .orElseGet(
            () ->
                Stream.of(
                        problem.equations().stream().map(this::print),
                        problem.conditions().stream().map(this::print),
                        problem.restrictions().stream().map(this::print))
                    .flatMap(parts -> parts)
                    .collect(Collectors.joining(style.comma())));
  }

  String print(List<Equation> equations, List<Sentence.Formula> restrictions) {
    return Stream.concat(
            equations.stream().map(this::print), restrictions.stream().map(this::print))
        .collect(Collectors.joining(style.comma()));
  }

  private String print(Condition condition) {
    return condition.bounded()
        ? print(condition.equation().left()) + style.bounded()
        : print(condition.equation());
  }

  /**
   * The formula; the last side of an approximation, and each side of an equation in decimals, has
   * its numbers as decimals.
   */
  public String print(Sentence.Formula formula) {
    Notation sides = this;
    if (formula.relation() == Sentence.Relation.ABOUT
        || formula.relation() == Sentence.Relation.DECIMAL) {
      Set<Rational> rounded = new HashSet<>(decimals);
      new Tuple(
              formula.relation() == Sentence.Relation.DECIMAL
                  ? formula.sides()
                  : formula.sides().subList(formula.sides().size() - 1, formula.sides().size()))
          .find(node -> node instanceof Rational number && ends(number))
          .forEach(number -> rounded.add(((Rational) number).abs()));
      sides = withDecimals(rounded);
    }
    return formula.sides().stream()
        .map(sides::print)
        .collect(Collectors.joining(" " + style.relation(formula.relation()) + " "));
  }

  /** Whether the number's decimal expansion ends. */
  private static boolean ends(Rational number) {
    return BigInteger.TEN
            .modPow(BigInteger.valueOf(number.denominator().bitLength()), number.denominator())
            .signum()
        == 0;
  }

  /** A printed decimal such as 1.25e-30, which LaTeX gives a power of ten. */
  @Internal
  public String decimal(String digits) {
    return style instanceof LatexStyle
        ? digits.replaceFirst("[eE]\\+?(-?\\d+)$", " \\\\times 10^{$1}")
        : digits;
  }

  /** The sign ≈. */
  @Internal
  public String about() {
    return style.relation(Sentence.Relation.ABOUT);
  }

  /** The sentence as running text; in LaTeX its words are escaped and its formulas in \( \). */
  public String print(Sentence sentence) {
    StringBuilder text = new StringBuilder();
    for (Sentence.Piece piece : sentence.pieces()) {
      text.append(
          piece instanceof Sentence.Formula formula
              ? style.inline(print(formula))
              : style.words(((Sentence.Words) piece).text()));
    }
    return text.toString();
  }
}
