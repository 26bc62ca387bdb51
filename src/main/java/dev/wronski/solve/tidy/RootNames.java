package dev.wronski.solve.tidy;

import static dev.wronski.algebra.Function.IM;
import static dev.wronski.algebra.Function.POLYROOT;
import static dev.wronski.algebra.Function.RE;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.numeric.Complex;
import dev.wronski.numeric.Evaluator;
import dev.wronski.problem.DeferredSteps;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Step;
import dev.wronski.solve.form.Equations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Short names for the numbered roots in a solution: λ1 for a real root, and α2 ± β2 i for a complex
 * pair.
 *
 * @param names by the root, or by its real or imaginary part
 */
public record RootNames(Map<Expr, Symbol> names, Symbol variable) {
  public static RootNames of(GeneralProblem problem, List<Equation> solutions) {
    Expr all = new Tuple(solutions.stream().map(Equation::right).toList());
    Map<Expr, Symbol> names = new LinkedHashMap<>();
    List<Expr> found = List.copyOf(all.find(node -> node.is(POLYROOT)));
    List<Expr> polynomials = found.stream().map(root -> root.parts().get(0)).distinct().toList();
    Set<Symbol> taken = new HashSet<>(all.symbols());
    taken.addAll(problem.symbols());
    int index = 0;
    for (Expr root :
        found.stream()
            .sorted(
                Comparator.comparing((Expr root) -> polynomials.indexOf(root.parts().get(0)))
                    .thenComparing(root -> root.parts().get(1).coefficient()))
            .toList()) {
      do {
        index++;
      } while (!Collections.disjoint(
          taken, List.of(name("lambda", index), name("alpha", index), name("beta", index))));
      if (all.has(RE.of(root)) || all.has(IM.of(root))) {
        names.put(RE.of(root), name("alpha", index));
        names.put(IM.of(root), name("beta", index));
      } else {
        names.put(root, name("lambda", index));
      }
    }
    return new RootNames(names, problem.variable());
  }

  private static Symbol name(String stem, int index) {
    return Symbol.of(stem + index);
  }

  public List<Equation> in(List<Equation> equations) {
    return names.isEmpty()
        ? equations
        : equations.stream().map(line -> Equations.onBothSides(line, this::in)).toList();
  }

  /**
   * The outcome with the names in its steps, and a remark that says what they stand for. Its
   * solutions keep the roots, so that programs can read them.
   */
  Outcome.Solved in(Outcome.Solved solved) {
    if (names.isEmpty()) {
      return solved;
    }
    List<Step> steps = new DeferredSteps(() -> inSteps(solved.steps()));
    return new Outcome.Solved(
            solved.solutions(),
            solved.singular(),
            solved.method(),
            solved.otherMethods(),
            solved.evidence(),
            solved.remarks(),
            steps,
            solved.reach())
        .remarking(List.of(definitions()));
  }

  /** The names are defined before the first step that needs them. */
  private List<Step> inSteps(List<Step> plain) {
    List<Step> steps = new ArrayList<>();
    boolean isDefined = false;
    for (Step step : plain) {
      Step named =
          new Step(in(step.explanation()), step.formulas().stream().map(this::in).toList());
      if (!isDefined && !named.equals(step)) {
        steps.add(
            Step.of(
                Sentence.of(
                    "Some roots have no short formula, so give them names. {}", definitions())));
        isDefined = true;
      }
      steps.add(named);
    }
    return steps;
  }

  /** A name stands before the variable in a product, as in e^(λ1 t). */
  private Expr in(Expr node) {
    Expr named =
        names.containsKey(node)
            ? names.get(node)
            : node.calls(POLYROOT) ? node.mapAsGiven(this::in) : node;
    return named instanceof Product && node.calls(POLYROOT) && !node.calls(Function.MATRIX)
        ? new Product(
            named.parts().stream()
                .sorted(Comparator.comparing(factor -> factor.has(variable)))
                .toList())
        : named;
  }

  private Sentence in(Sentence sentence) {
    return new Sentence(
        sentence.pieces().stream()
            .map(piece -> piece instanceof Formula formula ? in(formula) : piece)
            .toList());
  }

  private Formula in(Formula formula) {
    return new Formula(formula.sides().stream().map(this::in).toList(), formula.relation());
  }

  private Sentence definitions() {
    Evaluator evaluator = new Evaluator(new Budget(10_000_000));
    Map<Expr, List<Sentence>> byPolynomial = new LinkedHashMap<>();
    names.forEach(
        (part, name) -> {
          if (!part.is(IM)) {
            Expr root = part.is(RE) ? part.parts().get(0) : part;
            Complex value = evaluator.value(root, 128);
            byPolynomial
                .computeIfAbsent(
                    Polynomial.defining(root).at(Symbol.of("lambda")),
                    polynomial -> new ArrayList<>())
                .add(
                    part.is(RE)
                        ? Sentence.of(
                            "{} ± {} ≈ {} ± {}i",
                            name,
                            new Product(
                                List.of(requireNonNull(names.get(IM.of(root))), Constant.I)),
                            value.re().toDecimal(6),
                            value.im().toDecimal(6))
                        : Sentence.of("{} ≈ {}", name, value.re().toDecimal(6)));
          }
        });
    return Sentence.join(
        byPolynomial.entrySet().stream()
            .map(
                roots ->
                    Sentence.of(
                        "Here {} {} of {}.",
                        roots.getValue(),
                        roots.getValue().size() == 1 ? "is a root" : "are roots",
                        roots.getKey()))
            .toList());
  }
}
