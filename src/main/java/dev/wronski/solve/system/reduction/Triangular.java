package dev.wronski.solve.system.reduction;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.TWO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Condition;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.solve.Region;
import dev.wronski.solve.Tried;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import dev.wronski.solve.system.OdeSystem;
import dev.wronski.solve.system.SystemMethod;
import dev.wronski.solve.system.SystemSolution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Solves a system in which some equations stand by themselves: those first, and then the others
 * with the result put in. For x' = -x, y' = xy² that is x = C1 e⁻ᵗ, and then y' = C1 e⁻ᵗ y².
 *
 * <p>Each family and each singular solution of the first equations is followed up, and so is a
 * value of a constant by which the later work divides.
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
    int constants = sheet.constants().size();

    List<List<Expr>> families = new ArrayList<>();
    List<List<Expr>> singular = new ArrayList<>();
    for (List<Expr> family : start.families().stream().filter(counts).toList()) {
      sheet.keepConstants(constants);
      SystemSolution whole =
          continued(KnownFunctions.of(problem, first.unknowns(), family), rest, later, parts);
      families.addAll(whole.families());
      singular.addAll(whole.singular());
    }
    for (List<Expr> special :
        Stream.concat(excluded(start.families(), sheet).stream(), start.singular().stream())
            .filter(counts)
            .distinct()
            .toList()) {
      KnownFunctions known = KnownFunctions.of(problem, first.unknowns(), special);
      if (Tried.ifDefined(() -> rest.given(known)).isPresent()) {
        singular.addAll(
            parts.branch(
                constants,
                known.equations(),
                scrap -> Optional.of(continued(known, rest, later, parts.on(scrap)))));
      }
    }
    for (List<Expr> family : fitsAsItGoes ? List.<List<Expr>>of() : start.families()) {
      otherSigns(KnownFunctions.of(problem, first.unknowns(), family), rest, constants, parts);
    }
    return new SystemSolution(families, singular.stream().distinct().toList(), fitsAsItGoes);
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

  /**
   * The members of the families for which a constant has a value that the later work has ruled out.
   */
  private static List<List<Expr>> excluded(List<List<Expr>> families, Worksheet sheet) {
    List<List<Expr>> members = new ArrayList<>();
    for (Assumption made : sheet.assumptions().made()) {
      for (Symbol constant :
          sheet.constants().stream().filter(made.quantity()::has).limit(1).toList()) {
        for (Expr value : Isolation.solve(made.quantity(), constant)) {
          families.stream()
              .filter(family -> new Tuple(family).has(constant) && !value.has(Constant.I))
              .forEach(
                  family ->
                      Tried.ifDefined(() -> new Tuple(family).substitute(constant, value).parts())
                          .ifPresent(members::add));
        }
      }
    }
    return members;
  }

  /**
   * Where the later work took a constant to have one sign, a remark gives the solutions for the
   * other.
   */
  private static void otherSigns(
      KnownFunctions known, Block rest, int constants, Subproblems parts) {
    Worksheet sheet = parts.sheet();
    for (Assumption made : sheet.assumptions().made()) {
      if (made.sign() != 0
          && made.quantity().anyMatch(sheet.constants().subList(0, constants)::contains)) {
        Assumption opposite = new Assumption(made.quantity(), -made.sign());
        sheet.remark(
            sheet
                .aside(
                    scrap -> {
                      scrap.keepConstants(constants);
                      scrap.assumptions().include(opposite);
                      SystemSolution other = continued(known, rest, List.of(), parts.on(scrap));
                      return Optional.of(
                          Stream.concat(other.families().stream(), other.singular().stream())
                              .map(
                                  solution ->
                                      Sentence.of(
                                          "If {}, then {} is a solution.",
                                          opposite.formula(),
                                          Equations.paired(known.problem().symbols(), solution)))
                              .toList());
                    })
                .map(Sentence::join)
                .orElseGet(
                    () -> Sentence.of("The case {} is not worked out here.", opposite.formula())));
      }
    }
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
