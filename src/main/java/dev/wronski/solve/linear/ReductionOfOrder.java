package dev.wronski.solve.linear;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COT;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.TAN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Derivatives;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Preference;
import dev.wronski.solve.Superposition;
import dev.wronski.solve.Trial;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Forms;
import dev.wronski.verify.Finding;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Starts from known solutions of the homogeneous equation, given or found by trial. With m - 1 of
 * them, their Wronskians Wₖ and Abel's Wₘ = exp(-∫a) factor the operator, so that Y = W₁ ∫ W₀W₂/W₁²
 * ∫ W₁W₃/W₂² … ∫ Wₘ₋₁F/Wₘ. With fewer, y = y₁∫w lowers the order by one. Example: xy'' - (x + 1)y'
 * + y = 0 has eˣ, and so x + 1.
 */
final class ReductionOfOrder implements BasisMethod {
  private final List<Expr> given;

  ReductionOfOrder() {
    this(List.of());
  }

  ReductionOfOrder(List<Expr> given) {
    this.given = List.copyOf(given);
  }

  @Override
  public String name() {
    return "reduction-of-order";
  }

  /**
   * Up to m - 1 solutions: those given, or else powers, exponentials and the equation's own
   * functions.
   */
  private List<Expr> known(LinearEquation monic, Symbol x) {
    Set<Expr> found = new LinkedHashSet<>(given);
    if (given.isEmpty()) {
      Set<Expr> plain = new LinkedHashSet<>(List.of(ONE, x));
      for (Expr call :
          new Tuple(monic.coefficients()).find(node -> node instanceof Call && node.has(x))) {
        plain.addAll(
            Forms.isCircular(call)
                ? List.of(SIN.of(x), COS.of(x), TAN.of(x), COT.of(x))
                : List.of(call));
      }
      plain.stream()
          .filter(guess -> Simplifier.isZero(monic.applyTo(guess, x)))
          .forEach(found::add);
      for (UnaryOperator<Expr> guess :
          List.<UnaryOperator<Expr>>of(a -> EXP.of(a.times(x)), x::pow)) {
        Trial.value(a -> Expansion.of(monic.applyTo(guess.apply(a), x).over(guess.apply(a))), x)
            .forEach(a -> found.add(guess.apply(a)));
      }
    }
    return found.stream().limit(monic.order() - 1L).toList();
  }

  @Override
  public Optional<Way<List<Expr>>> basis(Ode ode, LinearEquation monic) {
    List<Expr> known = known(monic, ode.x());
    return known.size() < monic.order() - 1
        ? Optional.empty()
        : Optional.of(
            sheet -> {
              announce(known, sheet);
              return Optional.of(new Factorisation(ode.y(), ode.x(), monic, known, sheet).basis());
            });
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    return ode.monic()
        .filter(monic -> monic.order() > 1)
        .filter(monic -> !given.isEmpty() || new Tuple(monic.coefficients()).has(ode.x()))
        .map(monic -> known(monic, ode.x()))
        .filter(known -> !known.isEmpty())
        .map(known -> sheet -> solve(ode, known, sheet));
  }

  private GeneralSolution solve(Ode ode, List<Expr> known, Worksheet sheet) {
    LinearEquation monic = ode.monic().orElseThrow();
    for (Expr solution : given) {
      if (!(LinearMethods.solvesHomogeneous(solution, ode, monic) instanceof Finding.Holds)) {
        throw new DeadEndException(
            Notation.TEXT.print(solution) + " does not solve the homogeneous equation");
      }
    }
    announce(known, sheet);
    boolean asInFirstCourse =
        monic.order() == 2 && sheet.prefers(Preference.UNDETERMINED_COEFFICIENTS);
    if (known.size() < monic.order() - 1 || asInFirstCourse) {
      return lowerByOne(ode, monic, known.get(0), sheet);
    }
    Factorisation factors = new Factorisation(ode.y(), ode.x(), monic, known, sheet);
    List<Expr> basis = factors.basis();
    Expr particular =
        monic.isHomogeneous()
            ? ZERO
            : Superposition.shortened(factors.particular(), basis, ode.x());
    return Superposition.conclude(ode, basis, particular, sheet);
  }

  private void announce(List<Expr> known, Worksheet sheet) {
    sheet.explain(
        given.isEmpty()
            ? "Trial shows that the homogeneous equation is solved by {}."
            : "The homogeneous equation is solved by {}, as substitution confirms.",
        known);
  }

  private static GeneralSolution lowerByOne(
      Ode ode, LinearEquation monic, Expr known, Worksheet sheet) {
    Symbol x = ode.x();
    Symbol u = sheet.letter("u", "v", "w");
    List<Expr> terms = new ArrayList<>();
    Expr derivative = known.times(u);
    Worksheet.Entry step =
        sheet.explain("Seek the other solutions as {} times a function {}.", known, u);
    for (Expr coefficient : monic.coefficients()) {
      step.show(ode.y(terms.size()), derivative);
      terms.add(coefficient.times(derivative));
      derivative = Expansion.of(Derivatives.total(derivative, x, Set.of(u.name())));
    }
    Expr image = Expr.sum(terms);
    List<Expr> coefficients =
        IntStream.rangeClosed(0, monic.order())
            .mapToObj(k -> Simplifier.simplify(image.derivative(u.withPrimes(k)).over(known)))
            .toList();
    Expr left = new LinearEquation(coefficients, ZERO).applyTo(u);
    GeneralSolution lower =
        sheet.reduceTo(
            Ode.of(left, Simplifier.simplify(monic.forcing().over(known)), u, x),
            Sentence.of(
                "Put these into the equation, and divide by the coefficient of {}. The terms with"
                    + " {} itself cancel, since {} is a solution.",
                u.withPrimes(monic.order()),
                u,
                known),
            method ->
                monic.order() == 2
                    ? method.name().equals("missing-y")
                    : !(method instanceof ReductionOfOrder));
    Expr inner = lower.families().get(0).right().canonical();
    Equation solution =
        new Equation(ode.y(), Layout.linearIn(sheet.constants(), inner.times(known), x));
    sheet.explain("Multiply by {}.", known).show(solution);
    return GeneralSolution.of(solution);
  }
}
