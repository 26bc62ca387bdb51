package dev.wronski.solve.reduction;

import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Layout;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An equation without y itself: its lowest derivative is the new unknown. Example: (x + 1)y''' +
 * 3y'' = 0 is of the first order in p = y''.
 */
public final class MissingUnknown implements Method {
  @Override
  public String name() {
    return "missing-y";
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    int lowest =
        IntStream.rangeClosed(0, ode.order())
            .filter(k -> ode.difference().has(ode.y(k)))
            .findFirst()
            .orElse(0);
    return lowest == 0 || ode.order() < 2
        ? Optional.empty()
        : Optional.of(sheet -> solve(ode, lowest, sheet));
  }

  private static GeneralSolution solve(Ode ode, int lowest, Worksheet sheet) {
    // If only the highest derivative occurs, the first-order methods take it one integration down.
    int taken = Math.min(lowest, ode.order() - 1);
    Symbol p = sheet.letter("p", "q", "v");
    Map<Expr, Expr> renamed = new HashMap<>();
    IntStream.rangeClosed(taken, ode.order())
        .forEach(k -> renamed.put(ode.y(k), p.withPrimes(k - taken)));
    Sentence explanation =
        Sentence.of("{} itself does not occur, so put {}.", ode.y(), new Equation(p, ode.y(taken)));
    GeneralSolution lower = sheet.reduceTo(ode.after(renamed, p, ode.x()), explanation);
    if (ode.linear().isEmpty() && taken == 1) {
      return new Lowered(ode, sheet).finish(lower, p, ode.y(taken));
    }
    List<Equation> singular = new ArrayList<>();
    for (Equation curve : lower.singular()) {
      singular.addAll(
          new Lowered(ode, sheet)
              .branch(
                  Equations.put(p, ode.y(taken), curve),
                  scrap ->
                      Optional.of(GeneralSolution.of(integrated(ode, curve, p, taken, scrap)))));
    }
    List<Equation> families =
        lower.families().stream().map(family -> integrated(ode, family, p, taken, sheet)).toList();
    return new GeneralSolution(families, List.of(), singular);
  }

  private static Equation integrated(
      Ode ode, Equation family, Symbol p, int times, Worksheet sheet) {
    if (!family.isExplicitFor(p)) {
      throw new DeadEndException("the solution for " + p + " is not explicit");
    }
    sheet.keepConstants((int) sheet.constants().stream().takeWhile(family.right()::has).count());
    Expr function = family.right().canonical();
    boolean linear = ode.linear().isPresent();
    for (int k = times - 1; k >= 0; k--) {
      function = sheet.integrate(Expansion.of(function), ode.x()).plus(sheet.constant());
      Expr shown = linear ? Layout.linearIn(sheet.constants(), function, ode.x()) : function;
      sheet
          .explain(linear ? "Integrate; the constants absorb any numbers." : "Integrate.")
          .show(ode.y(k), shown);
      function = k == 0 ? shown : shown.canonical();
    }
    return new Equation(ode.y(), function);
  }
}
