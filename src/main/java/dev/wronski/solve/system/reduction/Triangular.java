package dev.wronski.solve.system.reduction;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Condition;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Region;
import dev.wronski.solve.Tried;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.system.OdeSystem;
import dev.wronski.solve.system.SystemMethod;
import dev.wronski.solve.system.SystemSolution;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Solves a system in which some equations stand by themselves: those first, and then the others
 * with the result put in. For x' = -x, y' = xy² that is x = C1 e⁻ᵗ, and then y' = C1 e⁻ᵗ y².
 */
final class Triangular implements SystemMethod {
  @Override
  public String name() {
    return "triangular";
  }

  @Override
  public Optional<Plan> recognise(OdeSystem system) {
    return Block.smallest(system.problem())
        .map(
            first ->
                sheet ->
                    solve(system.problem(), first, any -> true, new Subproblems(system, sheet)));
  }

  /** Solves the block, and then the rest for each of its solutions that counts. */
  static SystemSolution solve(
      GeneralProblem problem, Block first, Predicate<List<Expr>> counts, Subproblems parts) {
    Worksheet sheet = parts.sheet();
    Block rest = first.rest(problem);
    List<Condition> own = first.conditionsIn(problem);
    boolean fitsAsItGoes =
        !problem.conditions().isEmpty()
            && own.size() == parts.pose(first.unknowns(), first.equations(), List.of()).order()
            && own.size() + rest.conditionsIn(problem).size() == problem.conditions().size();
    List<Condition> later = fitsAsItGoes ? rest.conditionsIn(problem) : List.of();
    sheet
        .explain(
            first.unknowns().size() == 1
                ? "This equation holds only {}, so solve it first."
                : "These equations hold only {}, so solve them first.",
            first.unknowns())
        .show(first.equations());
    SystemSolution start =
        parts.solve(
            parts.pose(first.unknowns(), first.equations(), fitsAsItGoes ? own : List.of()));
    Function<List<Expr>, KnownFunctions> known =
        formulas -> KnownFunctions.of(problem, first.unknowns(), formulas);
    return new Branches(
            problem.symbols(),
            first.unknowns(),
            (formulas, work) -> continued(known.apply(formulas), rest, later, work),
            parts)
        .follow(
            start,
            formulas ->
                counts.test(formulas)
                    && Tried.ifDefined(() -> rest.given(known.apply(formulas))).isPresent());
  }

  /** The solutions of the whole system that begin with these functions. */
  static SystemSolution continued(
      KnownFunctions known, Block rest, List<Condition> conditions, Subproblems parts) {
    Block left =
        conditions.isEmpty() ? rest.given(known) : withRootsTaken(rest.given(known), parts);
    Set<Symbol> found = known.formulas().keySet();
    boolean isCoupled =
        rest.equations().stream()
            .flatMap(line -> line.difference().symbols().stream())
            .anyMatch(letter -> found.contains(letter.withPrimes(0)));
    parts
        .sheet()
        .explain(
            isCoupled ? "With {}, what is left becomes" : "Beside {}, solve what is left.",
            known.equations())
        .show(left.equations());
    SystemSolution others = parts.solve(parts.pose(left.unknowns(), left.equations(), conditions));
    return Subproblems.changed(
        others,
        formulas ->
            known
                .and(left.unknowns(), formulas.stream().map(Triangular::shortened).toList())
                .all());
  }

  /** A single fraction such as -1/(t - 1) may have a shorter form. Sums keep their layout. */
  private static Expr shortened(Expr formula) {
    return formula.terms().size() > 1 || formula.anyMatch(Switches::isStep)
        ? formula
        : Forms.shortest(Stream.of(formula, Simplifier.exactly(formula.canonical())));
  }

  /** Where x = (2 - t)² has come from a start at t = 0, its root is 2 - t. */
  private static Block withRootsTaken(Block block, Subproblems parts) {
    Symbol t = parts.system().variable();
    Region region = parts.sheet().region(t);
    UnaryOperator<Expr> root =
        node -> {
          Expr radicand =
              Forms.isRoot(node) && node.symbols().equals(Set.of(t))
                  ? Simplifier.factor(node.base())
                  : ONE;
          Expr square = radicand.withoutCoefficient();
          return square.exponent().equals(TWO)
              ? radicand
                  .coefficient()
                  .pow(node.exponent())
                  .times(region.positive(square.base()).pow(node.exponent().times(2)))
              : node;
        };
    return new Block(
        block.unknowns(),
        block.equations().stream()
            .map(line -> Equations.onBothSides(line, side -> side.rewrite(root)))
            .toList());
  }
}
