package dev.wronski.solve.conditions;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Rational.HALF;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.solve.Tried;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Poles;
import dev.wronski.verify.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Has the verifier pass a solution that is to meet the conditions. One that holds only for some
 * signs of the parameters is passed with those signs as assumptions: yy' = x, y(0) = a has y = √(x²
 * + a²) for a > 0.
 *
 * @param test what the verifier is asked
 */
public record Acceptance(
    Problem problem, Worksheet sheet, BiFunction<Verifier, Equation, Finding> test) {
  /** The solution in the form that was tested, with the result. */
  public record Tested(Equation solution, Finding finding) {}

  /** Tests the solution on the whole interval on which it exists. */
  public Tested everywhere(Equation solution) {
    Finding finding = under(List.of(), solution);
    List<Assumption> signs =
        problem.parameters().isEmpty() ? List.of() : new ArrayList<>(tacitSigns().usual());
    List<Expr> gaps = signs.isEmpty() ? List.of() : gaps(solution);
    if (signs.isEmpty()
        || (finding instanceof Finding.Holds holds
            && holds.remarks().isEmpty()
            && gaps.isEmpty())) {
      return new Tested(solution, finding);
    }
    // A gap such as |a - 1| - (a - 1) names the sign that it needs.
    for (Expr absolute : new Tuple(gaps).find(node -> node.is(ABS) || node.is(SIGN))) {
      Expr quantity = absolute.parts().get(0);
      Stream.of(1, -1)
          .map(sign -> new Assumption(quantity, sign))
          .filter(sign -> !(quantity instanceof Symbol) && closes(sign, gaps))
          .limit(1)
          .forEach(sign -> signs.add(0, sign));
    }
    Finding usual = under(signs, solution);
    if (!(usual instanceof Finding.Holds)) {
      return new Tested(solution, usual instanceof Finding.Fault ? usual : finding);
    }
    return withFewest(signs, solution, usual);
  }

  /** Keeps those of the signs that the solution needs, unless |a| in place of a serves for both. */
  private Tested withFewest(List<Assumption> signs, Equation solution, Finding usual) {
    List<Assumption> needed = new ArrayList<>(signs);
    Equation form = solution;
    for (Assumption sign : signs) {
      List<Assumption> opposite = new ArrayList<>(needed);
      opposite.set(needed.indexOf(sign), new Assumption(sign.quantity(), -sign.sign()));
      Equation even = Equations.put(Map.of(sign.quantity(), ABS.of(sign.quantity())), form);
      if (under(opposite, form) instanceof Finding.Holds) {
        needed.remove(sign);
      } else if (sign.quantity() instanceof Symbol
          && !problem.conditions().stream()
              .anyMatch(given -> given.equation().difference().has(sign.quantity()))
          && under(opposite, even) instanceof Finding.Holds) {
        needed.remove(sign);
        form = even;
      }
    }
    needed.forEach(sheet.assumptions()::include);
    return new Tested(form, usual);
  }

  /** Tests it only as far as its formula serves, if there is a point past which it does not. */
  public Optional<Tested> asFarAsItServes(Equation solution) {
    return Tried.of(
            () -> Existence.of(problem, solution, sheet.assumptions().premises()).narrowed())
        .result()
        .map(narrowed -> new Acceptance(narrowed, sheet, test).everywhere(solution))
        .filter(tested -> tested.finding() instanceof Finding.Holds);
  }

  /** Whether a formula stops being a solution on the way from one condition's point to another. */
  public static boolean isBroken(Problem problem, Equation solution, Worksheet sheet) {
    return new Conditions(problem).points().size() > 1
        && (Poles.isSingularBetweenPoints(solution.right(), problem, false)
            || Tried.passes(
                () ->
                    Existence.of(problem, solution, sheet.assumptions().premises()).fallsShort()));
  }

  /** By how much the solution misses each condition, where exact algebra leaves something. */
  private List<Expr> gaps(Equation solution) {
    Conditions conditions = new Conditions(problem);
    return problem.conditions().stream()
        .filter(given -> !given.bounded() && solution.isExplicitFor(problem.unknown()))
        .flatMap(
            given ->
                Tried.ifDefined(() -> conditions.applied(given, solution.right().canonical()))
                    .stream())
        .map(demand -> demand.difference().canonical())
        .filter(gap -> !gap.symbols().isEmpty() && !NormalForm.provesZero(gap))
        .map(gap -> gap.rewrite(Acceptance::withBars))
        .toList();
  }

  /** |u| for √(u²), where the square may have been multiplied out. */
  private static Expr withBars(Expr node) {
    if (!node.exponent().equals(HALF)) {
      return node;
    }
    Expr root = Simplifier.simplify(node);
    return Forms.radicands(root).stream().allMatch(Rational.class::isInstance)
        ? ABS.of(root)
        : node;
  }

  private static boolean closes(Assumption sign, List<Expr> gaps) {
    Premises premises = Premises.NONE.and(List.of(sign));
    return gaps.stream().allMatch(gap -> Simplifier.isZero(premises.opened(gap).canonical()));
  }

  /** The verifier's finding under these signs and those that the method assumed. */
  private Finding under(List<Assumption> signs, Equation solution) {
    return test.apply(tacitSigns().under(signs), solution);
  }

  private TacitSigns tacitSigns() {
    return new TacitSigns(problem.general(), sheet.assumptions());
  }
}
