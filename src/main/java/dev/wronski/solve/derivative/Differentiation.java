package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Signpost;
import dev.wronski.solve.Tried;
import dev.wronski.verify.identity.DerivativeComparison;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds and confirms the formula for an n-th derivative. */
public final class Differentiation {
  private static final int ORDERS_TESTED = 6;

  private Differentiation() {}

  /** The formula for a canonical expression, or why there is none. */
  public static CalculusResult of(Expr f, Symbol x) {
    Optional<Signpost> kind = Signpost.in(f);
    if (kind.isPresent()) {
      return new CalculusResult.NotFound(
          Sentence.of(
              "No formula in n is known for a function with {}. {}",
              kind.get().noun(),
              f.anyMatch(Switches::isStep)
                  ? "It has no derivative at a jump; between the jumps, ask for that of each piece."
                  : "Give it as an explicit formula."));
    }
    try {
      return confirmed(f, x);
    } catch (NoFormulaException refusal) {
      return new CalculusResult.NotFound(refusal.reason());
    }
  }

  private static CalculusResult confirmed(Expr f, Symbol x) {
    List<Symbol> letters = Leibniz.letters(f);
    Symbol n = letters.get(0);
    List<Piece> pieces = Decomposition.of(f, x);
    List<Step> steps = new ArrayList<>(splitting(f, pieces));
    NthDerivative formula = new NthDerivative(n, ZERO, List.of(), 0);
    Regularity regularity = Regularity.NORMAL;
    for (Piece piece : pieces) {
      formula = formula.plus(Leibniz.of(piece, letters));
      regularity = regularity.and(piece.regularity());
      steps.addAll(working(piece, n));
    }
    NthDerivative raw = formula;
    formula =
        Tried.of(
                () ->
                    Optional.of(
                        new NthDerivative(
                            n, new LikeTerms(n).joined(raw.closed()), raw.sums(), raw.from())))
            .result()
            .filter(joined -> Tried.ifDefined(() -> joined.at(raw.from())).isPresent())
            .orElse(raw);
    if (!formula.equals(raw)) {
      steps.add(Step.of(Sentence.of("Join the like terms."), Formula.equal(formula.closed())));
    }
    List<Expr> direct = new ArrayList<>(List.of(f));
    for (int k = 0; k < formula.from(); k++) {
      direct.add(Simplifier.exactly(direct.get(k).derivative(x)));
    }
    int degree = pieces.stream().mapToInt(piece -> piece.polynomial().degree()).max().orElse(0);
    int last = Math.max(formula.from(), degree) + ORDERS_TESTED;
    test(formula, direct, x, last);
    boolean proved = proves(formula, direct.get(formula.from()), x);
    Sentence confirmation =
        Sentence.of(
            "{} holds {}, and G agrees with direct differentiation for {} from {} to {}.",
            Formula.equal(ofOrder(n.plus(ONE)), Call.asGiven(Function.DERIVATIVE, ofOrder(n), x)),
            proved ? "for every order" : "at the orders tested",
            n,
            formula.from(),
            last);
    List<Sentence> remarks = new ArrayList<>(List.of(confirmation));
    List<Expr> parts = new ArrayList<>(List.of(formula.closed()));
    formula.sums().forEach(sum -> parts.add(sum.term()));
    Expr whole = new Tuple(parts);
    if (whole.anyMatch(
        node ->
            node.is(GAMMA) && node.parts().get(0).plus(n) instanceof Rational z && z.isInteger())) {
      remarks.add(Sentence.of("At a pole of the gamma function, its reciprocal is 0."));
    }
    remarks.addAll(Provisos.of(whole, Stream.concat(Stream.of(x), letters.stream()).toList()));
    return new CalculusResult.Derivative(
        formula,
        List.copyOf(direct.subList(0, formula.from())),
        regularity,
        proved ? Evidence.PROVED : Evidence.TESTED,
        remarks,
        steps);
  }

  /** The notation G(n). */
  private static Expr ofOrder(Expr order) {
    return Call.asGiven(VALUE_AT, Symbol.of("G"), order);
  }

  private static void test(NthDerivative formula, List<Expr> direct, Symbol x, int last) {
    DerivativeComparison samples = new DerivativeComparison(x);
    Expr previous = ZERO;
    for (int k = 0; k <= last; k++) {
      Expr value = k < formula.from() ? direct.get(k) : formula.at(k);
      if (samples.compare(value, 0, direct.get(0), k) != DerivativeComparison.Agreement.EVERYWHERE
          || (k > formula.from() && !samples.agree(previous, 1, value))) {
        throw new NoFormulaException(
            "A formula was found, but could not be confirmed at the order {}.", k);
      }
      previous = value;
    }
  }

  /** Induction on n, by exact algebra. */
  private static boolean proves(NthDerivative formula, Expr first, Symbol x) {
    Expr next = formula.closed().substitute(formula.n(), formula.n().plus(ONE));
    return formula.sums().isEmpty()
        && NormalForm.provesZero(formula.at(formula.from()).minus(first))
        && NormalForm.provesZero(Gammas.reduced(next.minus(formula.closed().derivative(x))));
  }

  /** The step that splits the function, unless it stands that way already. */
  static List<Step> splitting(Expr f, List<Piece> pieces) {
    Expr split = Expr.sum(pieces.stream().map(Piece::function).toList());
    return split.equals(f)
        ? List.of()
        : List.of(
            Step.of(Sentence.of("Split the function into simple terms."), Formula.equal(f, split)));
  }

  /** The formula of each factor, and how they combine. */
  static List<Step> working(Piece piece, Symbol n) {
    List<Step> steps = new ArrayList<>();
    for (ClosedForm family : new LinkedHashSet<>(piece.factors())) {
      steps.add(
          Step.of(
              Sentence.of(
                  "The derivative of order {} of {}{} is:",
                  n,
                  family.function(),
                  family instanceof Primitive ? ", from the order 1 on," : ""),
              Formula.equal(family.order(n))));
    }
    if (piece.polynomial().degree() > 0) {
      steps.add(
          Step.of(
              Sentence.of(
                  "Multiply {} by {}. Leibniz's rule ends after {} terms, since that is a"
                      + " polynomial:",
                  piece.factors().get(0).function(),
                  piece.polynomial().at(piece.x()),
                  piece.polynomial().degree() + 1),
              Formula.equal(piece.leading(n))));
    }
    if (piece.factors().size() > 1) {
      steps.add(
          Step.of(
              Sentence.of(
                  "For {}, Leibniz's rule leaves a sum over the ways to share the {} derivatives"
                      + " among the factors.",
                  piece.function(),
                  n)));
    }
    return steps;
  }
}
