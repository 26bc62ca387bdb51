package dev.wronski.verify.pieces;

import static dev.wronski.algebra.Function.HEAVISIDE;
import static dev.wronski.algebra.Function.SIGN;
import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.HALF;
import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.verify.pieces.Findings.all;
import static dev.wronski.verify.pieces.Findings.naming;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.NormalForm;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.GeneralProblem.Unknown;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.CutEquation;
import dev.wronski.problem.piecewise.Impulse;
import dev.wronski.problem.piecewise.JumpRule;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.problem.piecewise.Piecewise;
import dev.wronski.problem.piecewise.StartingImpulse;
import dev.wronski.problem.piecewise.Switches;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.sampling.Branch;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Numbers;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Setting;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Cuts a problem and its answer at their junctions, on a stretch that has finitely many, and
 * examines the pieces. A step that is not cut is written with a sign, whose zeros are then searched
 * for numerically.
 *
 * @param isCut which switches are cut
 */
record Cutting(GeneralProblem problem, NumberLine line, Predicate<Call> isCut, Budget budget) {
  /** The finding for branches that are smooth, or written with switches. */
  Finding finding(List<Candidate> branches, Examination examination) {
    List<Piecewise> own = Piecewise.together(problem.differences().parts(), line, isCut);
    int assumedByProblem = line.assumed().size();
    List<Partition> partitions = branches.stream().map(this::partition).toList();
    if (line.assumed().stream()
        .anyMatch(order -> !problem.parameters().containsAll(order.quantity().symbols()))) {
      throw new LimitExceededException("the order of its junctions depends on its constants");
    }
    StartingImpulse start = new StartingImpulse(problem, own);
    GeneralProblem asked =
        problem.with(problem.equations(), start.conditionsAfter()).on(line.range());
    for (Assumption assumption : line.assumed()) {
      asked = asked.assuming(assumption.formula());
    }
    Setting setting = new Setting(asked, budget);
    Finding finding =
        hintingAtRounding(
            examination.ofPieces(setting, partitions), own.get(0).junctions(), setting);
    if (finding instanceof Finding.Fault fault && fault.reason() == Reason.CONDITION_FAILS) {
      return start.explanation().map(why -> naming(finding, () -> why)).orElse(finding);
    }
    if (finding instanceof Finding.Holds && line.assumed().size() > assumedByProblem) {
      return new Finding.Open(
          "it is right for one order of its junctions, which the problem does not fix");
    }
    return finding;
  }

  /**
   * A fault with the advice not to round, if a decimal of the answer is a junction but for that.
   */
  private static Finding hintingAtRounding(Finding finding, List<Expr> junctions, Setting setting) {
    if (!(finding instanceof Finding.Fault fault)) {
      return finding;
    }
    return new Finding.Fault(
        fault.reason(),
        fault.evidence(),
        decimals -> {
          Set<Sentence> sentences = new LinkedHashSet<>(fault.explanation().given(decimals));
          if (decimals.stream()
              .anyMatch(
                  decimal ->
                      junctions.stream().anyMatch(place -> rounds(decimal, place, setting)))) {
            sentences.add(Numbers.giveExactValue(decimals));
          }
          return List.copyOf(sentences);
        });
  }

  private static boolean rounds(Rational decimal, Expr place, Setting setting) {
    return place.symbols().isEmpty()
        && !place.equals(decimal)
        && Numbers.withinRounding(
            Set.of(decimal),
            setting.at(new Point(Map.of(), false), 1, Setting.PRECISION, Reach.NOWHERE),
            at -> at.of(Sum.difference(decimal, place)).value());
  }

  private Partition partition(Candidate branch) {
    List<Equation> given = remembering(branch);
    List<Equation> formulas =
        Branch.formulas(problem, branch.pieces().get(0)).orElse(branch.pieces().get(0));
    List<CutEquation> all =
        CutEquation.together(
            Stream.concat(given.stream(), formulas.stream()).toList(), line, isCut);
    List<CutEquation> equations = all.subList(0, given.size());
    List<CutEquation> answer = all.subList(given.size(), all.size());
    List<List<Equation>> smooth = byPiece(equations);
    // In an integral equation of the first kind, the unknown stands only under the integral.
    boolean standsAlone = hasHighest(given);
    if (standsAlone && !smooth.stream().allMatch(this::hasHighest)) {
      throw new LimitExceededException("the equation loses its highest derivative on some piece");
    }
    List<Piecewise> differences = equations.stream().map(CutEquation::difference).toList();
    List<Expr> junctions = differences.get(0).junctions();
    return new Partition(
        new Candidate(junctions, byPiece(answer)),
        smooth,
        junctions.stream().map(place -> jumps(place, differences)).toList(),
        standsAlone ? surplus(differences, answer) : List.of());
  }

  private List<List<Equation>> byPiece(List<CutEquation> equations) {
    return IntStream.range(0, equations.get(0).difference().pieces().size())
        .mapToObj(
            index -> equations.stream().map(one -> one.piece(index, this::withSigns)).toList())
        .toList();
  }

  /** The equations with the whole answer under their integrals, since those reach across pieces. */
  private List<Equation> remembering(Candidate branch) {
    Optional<Family> whole =
        problem.differences().calls(VALUE_AT)
            ? Branch.of(new Setting(problem, budget), branch).map(uncut -> uncut.pieces().get(0))
            : Optional.empty();
    return whole
        .map(
            answer ->
                problem.equations().stream()
                    .map(
                        equation ->
                            new Equation(
                                answer.withValuesElsewhere(equation.left()),
                                answer.withValuesElsewhere(equation.right())))
                    .toList())
        .orElse(problem.equations());
  }

  private Expr withSigns(Expr formula) {
    if (!formula.anyMatch(Switches::isStep)) {
      return formula;
    }
    Expr node = formula.mapAsGiven(this::withSigns);
    if (node.is(HEAVISIDE)) {
      Expr sign = Call.asGiven(SIGN, node.parts().get(0));
      return new Product(List.of(HALF, new Sum(List.of(ONE, sign))));
    } else if (Switches.isStep(node) && problem.varies(node)) {
      throw new LimitExceededException("the places where it jumps could not be found exactly");
    }
    return node;
  }

  private boolean hasHighest(List<Equation> equations) {
    Expr all = new Tuple(equations.stream().map(Equation::difference).toList());
    return problem.unknowns().stream().map(Unknown::highest).allMatch(all::has);
  }

  private Map<Symbol, Expr> jumps(Expr place, List<Piecewise> equations) {
    Iterator<Expr> sizes = JumpRule.at(place, equations, problem.unknowns()).jumps().iterator();
    Map<Symbol, Expr> jumps = new HashMap<>();
    problem.state().forEach(part -> jumps.put(part, sizes.next()));
    jumps.values().removeIf(Expr::isZero);
    return jumps;
  }

  /** The impulses that the answer has beyond those of a solution, for one unknown after another. */
  private List<Impulse> surplus(List<Piecewise> equations, List<CutEquation> answer) {
    List<List<Impulse>> due = JumpRule.impulsesOfSolution(equations, problem.unknowns());
    return IntStream.range(0, Math.min(due.size(), answer.size()))
        .boxed()
        .flatMap(i -> surplus(due.get(i), answer.get(i).difference()).stream())
        .toList();
  }

  /**
   * The answer's impulses less those of a solution, except at the end of the range.
   *
   * @param answer the unknown less its formula
   */
  private List<Impulse> surplus(List<Impulse> due, Piecewise answer) {
    List<Impulse> missing = new ArrayList<>(answer.impulses());
    missing.addAll(due);
    Map<Impulse, Expr> weights = new LinkedHashMap<>();
    missing.forEach(
        one -> weights.merge(new Impulse(one.at(), one.order(), ONE), one.weight(), Expr::plus));
    List<Impulse> surplus = new ArrayList<>();
    weights.forEach(
        (unit, weight) -> surplus.add(new Impulse(unit.at(), unit.order(), weight.negate())));
    surplus.removeIf(
        impulse ->
            NormalForm.provesZero(impulse.weight())
                || line.range().to().equals(Optional.of(impulse.at())));
    return surplus;
  }
}
