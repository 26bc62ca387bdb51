package dev.wronski.solve.first;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.COT;
import static dev.wronski.algebra.Function.SEC;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.TAN;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.FirstOrder;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Relations;
import dev.wronski.solve.Trial;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.linear.LinearMethods;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * y' = q₀ + q₁y + q₂y². With one solution y₁ in hand, y = y₁ + 1/u makes it linear; otherwise y =
 * -w'/(q₂w) makes it linear of the second order. Example: y' = 2/x² - y² has y₁ = 2/x.
 */
public final class Riccati implements Method {
  /** The three coefficients. */
  record Form(Expr q0, Expr q1, Expr q2) {
    static Optional<Form> of(FirstOrder equation) {
      return equation
          .powersOfY()
          .filter(q -> q.containsKey(ZERO) && q.containsKey(TWO))
          .filter(q -> Set.<Expr>of(ZERO, ONE, TWO).containsAll(q.keySet()))
          .map(
              q ->
                  new Form(
                      q.getOrDefault(ZERO, ZERO),
                      q.getOrDefault(ONE, ZERO),
                      q.getOrDefault(TWO, ZERO)));
    }

    Expr at(Expr y) {
      return q0.plus(q1.times(y)).plus(q2.times(y.pow(2)));
    }
  }

  @Override
  public String name() {
    return "riccati";
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    return ode.firstOrder().flatMap(Form::of).map(form -> sheet -> solve(ode, form, sheet));
  }

  private static GeneralSolution solve(Ode ode, Form form, Worksheet sheet) {
    return sheet.firstSolution(
        List.of(
            scrap -> guess(form, ode.x()).map(known -> fromOneSolution(ode, known, scrap)),
            scrap -> Optional.of(throughSecondOrder(ode, form, scrap))));
  }

  /** A solution that is a multiple of a power of x, or of a function in the equation. */
  private static Optional<Expr> guess(Form form, Symbol x) {
    List<Expr> shapes =
        new ArrayList<>(IntStream.of(0, 1, -1, 2, -2, 3, -3).mapToObj(x::pow).toList());
    for (Expr call : form.at(x).find(node -> node instanceof Call && node.has(x))) {
      shapes.addAll(
          Forms.isCircular(call)
              ? Stream.of(SIN, COS, TAN, COT, SEC).map(function -> function.of(x)).toList()
              : List.of(call, call.pow(-1), call.sqrt()));
    }
    return shapes.stream()
        .distinct()
        .flatMap(
            shape ->
                Trial.value(a -> a.times(shape.derivative(x)).minus(form.at(a.times(shape))), x)
                    .stream()
                    .map(shape::times))
        .findFirst();
  }

  private static GeneralSolution fromOneSolution(Ode ode, Expr known, Worksheet sheet) {

    Sentence reason =
        Sentence.of(
            "This is a Riccati equation, and trial shows that {} solves it.",
            new Equation(ode.y(), known));
    return NewUnknown.of(ode.y().minus(known).pow(-1), u -> known.plus(u.pow(-1)), sheet)
        .solve(ode, reason, Bernoulli.class::isInstance, sheet);
  }

  private static GeneralSolution throughSecondOrder(Ode ode, Form form, Worksheet sheet) {
    Symbol x = ode.x();
    Symbol w = sheet.letter("w", "z");
    Expr q2 = Simplifier.simplify(form.q2());
    Expr p = Simplifier.simplify(form.q1().plus(q2.derivative(x).over(q2)).negate());
    Expr q = Simplifier.simplify(form.q0().times(q2));
    Expr linear = new LinearEquation(List.of(q, p, ONE), ZERO).applyTo(w);
    sheet
        .explain(
            "This is a Riccati equation. Put {}, which makes it linear.",
            new Equation(ode.y(), w.withPrimes(1).over(q2.times(w)).negate()))
        .show(linear, ZERO);
    List<Expr> basis = LinearMethods.basis(Ode.of(linear, ZERO, w, x), sheet);
    // A factor common to the basis only adds its logarithmic derivative.
    Expr common = Forms.factorsWhere(basis.get(0), basis.get(1).factors()::contains);
    Expr first = basis.get(0).over(common);
    Expr mixed = basis.get(1).over(common).plus(sheet.constant().times(first));
    Expr height =
        Simplifier.simplify(common.derivative(x).over(common.times(q2)).negate())
            .minus(Simplifier.simplify(mixed.derivative(x).over(mixed.times(q2))));
    // The exact form also applies the recurrences between Bessel functions.
    Stream<Expr> forms = Stream.of(height, Simplifier.exactly(height));
    Equation solution =
        new Equation(ode.y(), Forms.shortest(forms.map(new Relations(ode, sheet)::tidy)));
    sheet.explain("Only the ratio of the two constants in {} matters.", w).show(solution);
    return GeneralSolution.of(solution);
  }
}
