package dev.wronski.solve.derivative;

import static dev.wronski.algebra.Function.ACOS;
import static dev.wronski.algebra.Function.ASIN;
import static dev.wronski.algebra.Function.ATAN;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.ComplexParts;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.RationalFunction;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds a candidate for an s-fold antiderivative from the formula for the n-th derivative. */
final class NegativeOrder {
  private final Symbol x;
  private final Symbol n;
  private final Symbol t;
  private final List<Step> steps = new ArrayList<>();
  private boolean substituted;

  /** An antiderivative not yet verified. */
  record Candidate(Expr function, CalculusResult.Source source, List<Step> steps) {}

  private NegativeOrder(Expr f, Symbol x) {
    this.x = x;
    List<Symbol> letters = Leibniz.letters(f);
    n = letters.get(0);
    t = f.has(Symbol.of("t")) ? letters.get(1) : Symbol.of("t");
  }

  static Optional<Candidate> of(Expr f, Symbol x, int s) {
    NegativeOrder method = new NegativeOrder(f, x);
    try {
      Expr integral = tidy(method.integral(f, s), x);
      return Optional.of(
          new Candidate(
              integral,
              method.substituted
                  ? CalculusResult.Source.SUBSTITUTION
                  : CalculusResult.Source.FORMULA,
              method.steps));
    } catch (NoFormulaException | LimitExceededException | UndefinedException doesNotApply) {
      return Optional.empty();
    }
  }

  private static Expr tidy(Expr integral, Symbol x) {
    List<Expr> terms = new ArrayList<>();
    Expansion.collect(integral, factor -> factor.has(x))
        .forEach((shape, coefficient) -> terms.add(shape.times(Simplifier.exactly(coefficient))));
    Expr expanded = Expr.sum(terms);
    return Simplifier.length(expanded) <= Simplifier.length(integral) ? expanded : integral;
  }

  private Expr integral(Expr f, int s) {
    if (!f.anyMatch(this::isSingular)) {
      return limit(f, x, s);
    }
    Map<List<Expr>, Expr> groups = new LinkedHashMap<>();
    for (Expr term : Expansion.of(f).terms()) {
      groups.merge(List.copyOf(term.find(this::isSingular)), term, Expr::plus);
    }
    List<Expr> integrals = new ArrayList<>();
    groups.forEach(
        (calls, part) ->
            integrals.add(
                calls.isEmpty() ? limit(part, x, s) : singular(part, (Call) calls.get(0), s)));
    return Expr.sum(integrals);
  }

  private boolean isSingular(Expr node) {
    return (node.is(LOG) || node.is(ACOS) || node.is(ASIN) || node.is(ATAN)) && node.has(x);
  }

  private Expr limit(Expr f, Symbol variable, int s) {
    List<Piece> pieces = Decomposition.of(f, variable);
    steps.addAll(Differentiation.splitting(f, pieces));
    List<Expr> terms = new ArrayList<>();
    for (Piece piece : pieces) {
      if (!piece.hasIntegral()) {
        throw new NoFormulaException("The formula for {} has no limit.", piece.function());
      }
      Expr term = piece.integral(s);
      terms.add(term);
      steps.addAll(Differentiation.working(piece, n));
      boolean trueLimit =
          piece.regularity() == Regularity.LOGARITHMIC && (term.calls(LOG) || term.calls(ATAN));
      steps.add(
          Step.of(
              Sentence.of(
                  trueLimit
                      ? "At {} the gamma function has a pole. Take off {}, then"
                          + " the limit. For {} that gives:"
                      : "Put {}. Up to {}, for {} that gives:",
                  Formula.equal(n, Rational.of(-s)),
                  s == 1 ? "a constant" : "a polynomial of degree below " + s,
                  piece.function()),
              Formula.equal(term)));
    }
    return Expr.sum(terms);
  }

  private Expr singular(Expr f, Call call, int s) {
    substituted = true;
    Optional<Expr> slope = Decomposition.slope(call.argument(), x);
    if (call.is(ATAN) || slope.isEmpty()) {
      return byParts(f, call, s);
    }
    Expr line = call.argument();
    Expr inverse = (call.is(LOG) ? EXP : call.is(ACOS) ? COS : SIN).of(t);
    Expr old = inverse.minus(line.substitute(x, ZERO)).over(slope.get());
    steps.add(
        Step.of(
            Sentence.of("{} is a singular case, so substitute first.", call),
            Formula.equal(x, old)));
    Expr g = f.substitute(Map.of(call, t, line, inverse)).substitute(x, old);
    for (int k = 0; k < s; k++) {
      g = limit(Expansion.of(g.times(old.derivative(t))), t, 1);
    }
    Expr back = Expansion.of(g.rewrite(node -> back(node, call)).substitute(t, call));
    steps.add(Step.of(Sentence.of("Put back {}.", Formula.equal(t, call)), Formula.equal(back)));
    return back;
  }

  /** Writes e^(kt), cos kt and sin kt in x. */
  private Expr back(Expr node, Call call) {
    if (!(node instanceof Call wave) || wave.parts().size() != 1 || !node.has(t)) {
      return node;
    }
    Expr line = call.argument();
    Expr k = wave.argument().over(t);
    if (call.is(LOG)) {
      return wave.is(EXP) && !k.has(t) ? line.pow(k) : node;
    } else if (!wave.is(EXP) && k instanceof Rational whole && whole.isIntegerWithin(100)) {
      Expr root = Expansion.of(ONE.minus(line.pow(2))).sqrt();
      Expr unit =
          call.is(ACOS) ? line.plus(root.times(Constant.I)) : root.plus(line.times(Constant.I));
      Expr power = Expansion.of(unit.pow(k));
      return wave.is(COS) ? ComplexParts.real(power) : ComplexParts.imaginary(power);
    }
    return node;
  }

  /** With t for the call, the integral of t dQ is tQ less that of Q dt, which is rational in x. */
  private Expr byParts(Expr f, Call call, int s) {
    Expr rest = Expansion.of(f.over(call));
    Expr slope = call.derivative(x);
    if (!RationalFunction.isRational(rest.times(slope), x)
        || !RationalFunction.isRational(rest, x)) {
      throw new NoFormulaException("No substitution is known for {}.", f);
    }
    Expr q = limit(rest, x, 1);
    if (!RationalFunction.isRational(q, x)) {
      throw new NoFormulaException("No substitution is known for {}.", f);
    }
    Expr left = Simplifier.normal(q.times(slope));
    steps.add(
        Step.of(
            Sentence.of(
                "{} is a singular case. Put {} and integrate by parts: what is left is rational.",
                call,
                Formula.equal(t, call)),
            Formula.equal(INTEGRAL.of(f, x), q.times(call).minus(INTEGRAL.of(left, x)))));
    Expr once = q.times(call).minus(limit(left, x, 1));
    return s == 1 ? once : integral(once, s - 1);
  }
}
