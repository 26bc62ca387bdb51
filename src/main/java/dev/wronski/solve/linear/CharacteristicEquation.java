package dev.wronski.solve.linear;

import static dev.wronski.algebra.Function.COS;
import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.POLYROOT;
import static dev.wronski.algebra.Function.SIN;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Root;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Evaluator;
import dev.wronski.problem.Equation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.working.Written;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The roots of a characteristic polynomial P, and the real basis of P(D)y = 0 that they give. */
final class CharacteristicEquation {
  private final Polynomial polynomial;
  private final Worksheet sheet;
  private final Map<Root, Integer> roots;

  /** Finds the roots and writes down that step, under the given name for the equation. */
  CharacteristicEquation(Polynomial polynomial, Sentence title, Symbol r, Worksheet sheet) {
    this.polynomial = polynomial;
    this.sheet = sheet;
    sheet.assumptions().isZero(polynomial.leading());
    this.roots = Roots.forShowing(sheet.assumptions()).of(polynomial);
    Expr expanded = polynomial.at(r);
    Expr factored = Simplifier.factor(expanded);
    sheet.step(
        title,
        factored instanceof Sum || factored.equals(expanded)
            ? Formula.equal(expanded, ZERO)
            : Formula.equal(expanded, factored, ZERO));
    if (polynomial.degree() == 2
        && !polynomial.coefficient(1).isZero()
        && roots.keySet().stream().anyMatch(CharacteristicEquation::needsFormula)) {
      sheet.later(() -> List.of(quadraticFormula(polynomial, r)));
    }
    List<Sentence> listed = new ArrayList<>();
    roots.forEach(
        (root, count) -> {
          String times = count == 1 ? "" : count == 2 ? " (twice)" : " (" + count + " times)";
          root.written()
              .forEach(value -> listed.add(Sentence.of("{}{}", new Equation(r, value), times)));
        });
    sheet.explain(listed.size() == 1 ? "Its root is {}." : "Its roots are {}.", listed);
    approximate(r);
  }

  /** The operator of an equation whose coefficients, divided by the leading one, are constant. */
  static Optional<LinearEquation> withConstantCoefficients(Ode ode) {
    Predicate<LinearEquation> constant =
        equation ->
            equation.coefficients().stream().noneMatch(coefficient -> coefficient.has(ode.x()));
    return ode.linear().filter(constant).or(() -> ode.monic().filter(constant));
  }

  private static boolean needsFormula(Root root) {
    return !root.isReal() || !Forms.radicands(root.real()).isEmpty();
  }

  private static Step quadraticFormula(Polynomial p, Symbol r) {
    Expr b = p.coefficient(1);
    Expr discriminant =
        Simplifier.normal(b.pow(2).minus(p.leading().times(p.coefficient(0)).times(4)));
    Expr root = new Power(discriminant, HALF);
    Expr below = new Power(p.leading().times(2), MINUS_ONE);
    return new Step(
        Sentence.of("Its discriminant is {}. By the quadratic formula,", discriminant),
        Stream.of(ONE, MINUS_ONE)
            .map(
                sign ->
                    Formula.equal(
                        r,
                        Written.product(
                            Written.sum(b.negate(), Written.product(sign, root)), below)))
            .toList());
  }

  /** Long radicals are also given as decimals. Numbered roots get theirs with their names. */
  private void approximate(Symbol r) {
    List<Root> numeric =
        roots.keySet().stream()
            .filter(root -> root.real().symbols().isEmpty() && root.imaginary().symbols().isEmpty())
            .filter(root -> !root.real().has(Constant.I))
            .toList();
    if (numeric.stream().anyMatch(root -> Roots.isLong(root) && !root.real().calls(POLYROOT))) {
      Evaluator evaluator = new Evaluator(new Budget(1_000_000));
      List<String> values = numeric.stream().map(root -> decimal(root, evaluator)).toList();
      sheet.remark("The roots of {} are about {}.", polynomial.at(r), values);
    }
  }

  private static String decimal(Root root, Evaluator evaluator) {
    String real = evaluator.value(root.real(), 128).re().toDecimal(6);
    return root.isReal()
        ? real
        : real + " ± " + evaluator.value(root.imaginary(), 128).re().abs().toDecimal(6) + "i";
  }

  /**
   * The basis in a variable t: tᵏe^(at), tᵏe^(at)cos bt and tᵏe^(at)sin bt, with e^(at) as given.
   */
  private List<Expr> basis(Expr t, UnaryOperator<Expr> exponential) {
    List<Expr> basis = new ArrayList<>();
    roots.forEach(
        (root, count) -> {
          Expr angle = root.imaginary().times(t);
          Expr growth = exponential.apply(root.real());
          for (Expr wave : root.isReal() ? List.of(ONE) : List.of(COS.of(angle), SIN.of(angle))) {
            for (int k = 0; k < count; k++) {
              basis.add(t.pow(k).times(growth).times(wave.withoutCoefficient()));
            }
          }
        });
    return basis;
  }

  /** The basis of P(D)y = 0, with the steps that find the roots and explain it. */
  static List<Expr> basis(Polynomial operator, Symbol x, Worksheet sheet) {
    Symbol r = sheet.letter("r", "s", "m");
    return new CharacteristicEquation(
            operator, Sentence.of("Solve the characteristic equation."), r, sheet)
        .basis(x);
  }

  /** The basis of P(D)y = 0, with the step that explains it. */
  List<Expr> basis(Symbol x) {
    return explainedBasis(
        x,
        rate -> EXP.of(rate.times(x)),
        "an exponential",
        Sentence.of(", with the real part as their rate of growth"));
  }

  /** The basis in a variable t, with a step that gives the rules that these roots call for. */
  List<Expr> explainedBasis(Expr t, UnaryOperator<Expr> exponential, String single, Sentence pair) {
    List<Expr> basis = basis(t, exponential);
    List<Sentence> rules = new ArrayList<>();
    if (roots.keySet().stream().anyMatch(Root::isReal)) {
      rules.add(Sentence.of("Each real root gives {}.", single));
    }
    if (!roots.keySet().stream().allMatch(Root::isReal)) {
      rules.add(Sentence.of("Each complex pair gives a cosine and a sine{}.", pair));
    }
    if (roots.values().stream().anyMatch(count -> count > 1)) {
      rules.add(Sentence.of("Each repetition of a root gives one more factor {}.", t));
    }
    sheet.explain("{} So the homogeneous equation has the basis {}.", Sentence.join(rules), basis);
    return basis;
  }
}
