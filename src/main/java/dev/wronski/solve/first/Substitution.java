package dev.wronski.solve.first;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Function.TAN;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Way;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Forms;
import dev.wronski.verify.Finding;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Takes a part of the equation, such as sin y, xy or y², as the new unknown, and keeps it if a
 * standard equation results. Example: u = ln y makes xy' = y(x + ln y) linear.
 */
public final class Substitution implements Method {
  private static final int MOST_CANDIDATES = 16;
  private static final int LARGEST_EQUATION = 300;

  @Override
  public String name() {
    return "substitution";
  }

  @Override
  public boolean isSearch() {
    return true;
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    if (ode.firstOrder().isEmpty()
        || ode.difference().size() > LARGEST_EQUATION
        || ode.difference().anyMatch(node -> node.is(ABS) && node.has(ode.y()))) {
      return Optional.empty();
    }
    return Optional.of(
        sheet ->
            sheet.firstSolution(
                Way.each(candidates(ode), (part, scrap) -> attempt(ode, part, scrap))));
  }

  private static List<Expr> candidates(Ode ode) {
    Symbol x = ode.x();
    Symbol y = ode.y();
    Set<Expr> parts = new LinkedHashSet<>();
    Predicate<Expr> inY = part -> part.has(y) && !part.has(ode.y(1));
    for (Expr node :
        ode.difference()
            .find(part -> (part instanceof Call || part instanceof Power) && inY.test(part))) {
      Expr inner = node.parts().get(0);
      if (Forms.isCircular(node)) {
        Stream.of(SIN, COS, TAN)
            .forEach(function -> parts.add(function.of(inner.has(x) ? inner : y)));
        parts.add(TAN.of(inner.over(2)));
      } else if (node.is(EXP)) {
        parts.add(EXP.of(Expr.sum(inner.terms().stream().filter(inY).toList())));
      } else {
        parts.add(node);
      }
      parts.addAll(node.parts());
    }
    parts.addAll(
        List.of(y.over(x), x.times(y), x.plus(y), y.minus(x), y.pow(2), x.pow(2).plus(y.pow(2))));
    return parts.stream()
        .filter(part -> part.has(y) && (part.has(x) || part.derivative(y).has(y)))
        .limit(MOST_CANDIDATES)
        .toList();
  }

  private static Optional<GeneralSolution> attempt(Ode ode, Expr part, Worksheet sheet) {
    Symbol u = sheet.letter("u", "v", "w");
    Sentence reason = Sentence.of("A new unknown makes the equation a standard one.");
    return Isolation.solve(part.minus(u), ode.y()).stream()
        .findFirst()
        .map(backward -> new NewUnknown(u, part, backward))
        .map(change -> change.solve(ode, reason, method -> !method.isSearch(), sheet))
        .filter(
            found ->
                found.hasIntegral()
                    || sheet.verify(ode, found.families()) instanceof Finding.Holds);
  }
}
