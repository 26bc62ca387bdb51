package dev.wronski.solve.first;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import dev.wronski.verify.Finding;
import dev.wronski.verify.parametric.ParametricCheck;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * F(y - xy', y') = 0, most often y = xy' + g(y'). Its solutions are the lines y = Cx + g(C), and
 * their envelope. Example: y = xy' + y'² has the envelope y = -x²/4.
 */
public final class Clairaut implements Method {
  @Override
  public String name() {
    return "clairaut";
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    if (ode.order() != 1 || ode.firstOrder().isPresent() || !ode.difference().has(ode.y())) {
      return Optional.empty();
    }
    Expr f = ode.difference();
    // Along any line with the slope y', the equation does not change.
    return Simplifier.isZero(f.derivative(ode.x()).plus(f.derivative(ode.y()).times(ode.y(1))))
            && ode.factors().stream().filter(factor -> factor.order() == 1).count() < 2
        ? Optional.of(sheet -> solve(ode, sheet))
        : Optional.empty();
  }

  private static GeneralSolution solve(Ode ode, Worksheet sheet) {
    Symbol constant = sheet.constant();
    Expr family = ode.difference().substitute(ode.y(1), constant);
    List<Expr> lines =
        Isolation.solve(family, ode.y()).stream()
            .map(line -> Expansion.of(Simplifier.exactly(line)))
            .toList();
    if (lines.isEmpty()) {
      throw new DeadEndException("the lines could not be solved for " + ode.y());
    }
    List<Equation> families = Equations.branches(ode.y(), lines);
    sheet
        .explain(
            "This is Clairaut's equation. Differentiating it gives {} times another factor, so the"
                + " slope may be any constant.",
            ode.y(2))
        .show(families);
    Set<Expr> envelopes = new LinkedHashSet<>();
    for (Expr line : lines) {
      sheet
          .explain(
              "The other factor gives the envelope of these lines: eliminate {} with", constant)
          .show(line.derivative(constant), ZERO);
      List<Expr> slopes = Isolation.solve(line.derivative(constant), constant);
      if (slopes.isEmpty() && sheet.conditionsOf(ode).isEmpty()) {
        remarkOnEnvelope(ode, line, constant, sheet);
      }
      slopes.stream()
          .filter(slope -> !slope.has(Constant.I))
          .forEach(slope -> envelopes.add(Simplifier.simplify(line.substitute(constant, slope))));
    }
    return new GeneralSolution(
        families, List.of(), Equations.branches(ode.y(), List.copyOf(envelopes)));
  }

  /** Where the slope cannot be eliminated, it is the parameter of the envelope. */
  private static void remarkOnEnvelope(Ode ode, Expr line, Symbol constant, Worksheet sheet) {
    Symbol p = sheet.letter("p", "q");
    Expr tangent = line.substitute(constant, p);
    for (Expr place : Isolation.solve(tangent.derivative(p), ode.x())) {
      Equation x = new Equation(ode.x(), Simplifier.exactly(place));
      Equation y = new Equation(ode.y(), Simplifier.exactly(tangent.substitute(ode.x(), place)));
      if (new ParametricCheck(ode.problem()).solves(x, y, p) instanceof Finding.Holds) {
        sheet.remark(
            "The envelope is a singular solution. With its slope {} as the parameter, it is {},"
                + " {}.",
            p,
            x,
            y);
      }
    }
  }
}
