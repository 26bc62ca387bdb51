package dev.wronski.verify;

import static dev.wronski.algebra.Function.ABS;
import static dev.wronski.algebra.Function.SIN;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.Reading;
import dev.wronski.notation.claim.LetterRoles;
import dev.wronski.notation.statement.Inequalities;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Holds an answer to what it states of its letters, such as C &gt; 0 or x &lt; 1. */
record StatedRestrictions(GeneralProblem problem, Reading reading) {

  /** The finding on the restricted answer, given that on its formulas alone. */
  Finding on(Finding plain) {
    Finding finding = withInequalities(withPositiveVariable(plain));
    List<Condition> values =
        reading.restrictions().stream()
            .filter(each -> each.relation() == Sentence.Relation.EQUAL)
            .map(each -> new Condition(new Equation(each.sides().get(0), each.sides().get(1))))
            .toList();
    if (values.isEmpty() || !(finding instanceof Finding.Holds)) {
      return finding;
    }
    // An answer that is written in terms of y(0) must take that value at 0.
    Finding own =
        new Verifier(problem.with(problem.equations(), values)).solves(candidates().get(0));
    return own instanceof Finding.Fault fault
        ? new Finding.Fault(
            Reason.CONDITION_FAILS,
            fault.evidence(),
            decimals ->
                List.of(
                    Sentence.of(
                        "Your formula is written in terms of {}, but does not give that value"
                            + " back.",
                        values.stream().map(value -> value.equation().left()).toList())))
        : own instanceof Finding.Open ? own : finding;
  }

  private Finding withInequalities(Finding plain) {
    List<Formula> ordered =
        reading.restrictions().stream()
            .filter(each -> !Inequalities.ascending(each).isEmpty())
            .toList();
    if (ordered.isEmpty()) {
      return plain;
    }
    List<Formula> onConstants =
        ordered.stream()
            .filter(each -> !letters(each).stream().allMatch(this::isOfTheProblem))
            .toList();
    Optional<Map<Symbol, Expr>> confined = confined(onConstants);
    Optional<Interval> range =
        Inequalities.interval(
            problem.variable(),
            ordered.stream().filter(each -> !onConstants.contains(each)).toList());
    if (confined.isEmpty() || range.isEmpty()) {
      return new Finding.Open("its inequalities do not give one interval for each letter");
    }
    Finding finding =
        confined.get().isEmpty()
            ? plain
            : withConfinedConstants(plain, verified(problem, confined.get()), onConstants);
    InequalitiesAtConditions atConditions = new InequalitiesAtConditions(problem);
    List<Formula> onUnknown = ordered.stream().filter(atConditions::bindsUnknown).toList();
    List<Equation> kept =
        candidates().stream()
            .map(candidate -> candidate.pieces().get(0))
            .filter(
                formulas ->
                    formulas.stream()
                        .noneMatch(formula -> atConditions.breaksAtACondition(formula, onUnknown)))
            .flatMap(List::stream)
            .toList();
    if (finding instanceof Finding.Fault
        && !kept.isEmpty()
        && kept.size() < reading.branches().size()) {
      return new StatedRestrictions(
              problem,
              new Reading(
                  kept, reading.decimals(), false, reading.restrictions(), List.of(), List.of()))
          .withInequalities(new Verifier(problem).complete(kept));
    } else if (finding instanceof Finding.Holds
        && onUnknown.stream().anyMatch(atConditions::dependsOnALetter)) {
      return new Finding.Open(
          "whether the branch that it chooses meets the conditions depends on the sign of a"
              + " letter");
    }
    Optional<Formula> otherBranch =
        ordered.stream().filter(atConditions::excludesAValue).findFirst();
    if (finding instanceof Finding.Holds && otherBranch.isPresent()) {
      return new Finding.Fault(
          Reason.CONDITION_FAILS,
          Evidence.REFUTED,
          decimals ->
              List.of(
                  Sentence.of(
                      "The branch with {} does not meet the conditions.", otherBranch.get())));
    } else if (finding instanceof Finding.Holds && losesASign(confined.get().keySet())) {
      return new Finding.Open(
          "it leaves out the solutions of the other sign, as e^(x + C) does, and markers differ on"
              + " that");
    } else if (finding instanceof Finding.Holds && atConditions.leavesOutACondition(ordered)) {
      return new Finding.Open(
          "its formula is right, but its range leaves out the point of a condition");
    } else if (finding instanceof Finding.Holds holds
        && !holds.remarks().isEmpty()
        && failsWhereItIsClaimed(ordered)) {
      return new Finding.Open("it may solve the equation only outside the range that it states");
    } else if (!(finding instanceof Finding.Fault)) {
      return finding;
    } else if (candidates().size() > 1 && ordered.stream().anyMatch(this::holdsUnknown)) {
      return new Finding.Open("it chooses between its branches by an inequality");
    }
    List<Formula> assumptions =
        Stream.concat(
                problem.assumptions().stream(),
                ordered.stream().filter(each -> problem.parameters().containsAll(letters(each))))
            .toList();
    GeneralProblem narrowed =
        new GeneralProblem(
            problem.variable(),
            problem.unknowns(),
            problem.equations(),
            problem.conditions(),
            assumptions,
            range.get().isWholeLine() ? problem.range() : range.get());
    return narrowed.equals(problem)
            || atConditions.leavesOutACondition(ordered)
            || verified(narrowed, confined.get()) instanceof Finding.Fault
        ? finding
        : new Finding.Open(
            "it may be right within the limits that it states, but the problem has no such limits");
  }

  /**
   * Whether the one formula is linear in a restricted constant, as Ce^x is, so that a sign is lost.
   */
  private boolean losesASign(Set<Symbol> confined) {
    Equation branch = reading.branches().get(0);
    return problem.order() == 1
        && reading.branches().size() == 1
        && branch.isExplicitFor(problem.symbols().get(0))
        && confined.stream().anyMatch(c -> !branch.right().canonical().derivative(c).has(c));
  }

  /** Whether a range such as x &gt; −2C misses the principal branch, for constants that are 1. */
  private boolean failsWhereItIsClaimed(List<Formula> inequalities) {
    Map<Symbol, Expr> ones = new HashMap<>();
    reading
        .branches()
        .forEach(
            branch ->
                LetterRoles.foreign(branch.difference(), problem)
                    .forEach(constant -> ones.put(constant, Rational.ONE)));
    return Inequalities.interval(
            problem.variable(),
            inequalities.stream()
                .map(
                    each ->
                        new Formula(
                            each.sides().stream().map(side -> side.substitute(ones)).toList(),
                            each.relation()))
                .toList())
        .filter(range -> !range.isWholeLine() && problem.conditions().isEmpty())
        .filter(range -> !holdsOn(range, ones))
        .isPresent();
  }

  /** Books take the variable to be positive where a root of its square is drawn. */
  private Finding withPositiveVariable(Finding plain) {
    boolean rootOfBoth =
        problem
            .differences()
            .anyMatch(
                node ->
                    node.exponent().equals(Rational.HALF)
                        && node.has(problem.variable())
                        && problem.symbols().stream().anyMatch(node::has));
    return plain instanceof Finding.Holds holds
            && !holds.remarks().isEmpty()
            && rootOfBoth
            && problem.conditions().isEmpty()
            && problem.range().isWholeLine()
            && !holdsOn(Interval.above(Rational.ZERO), Map.of())
        ? new Finding.Open(
            "it solves the equation only where " + problem.variable() + " is negative")
        : plain;
  }

  private boolean holdsOn(Interval range, Map<Symbol, Expr> constants) {
    return problem.candidates(with(constants)).stream()
        .anyMatch(
            candidate ->
                new Verifier(problem.on(range)).solves(candidate) instanceof Finding.Holds);
  }

  private Finding verified(GeneralProblem against, Map<Symbol, Expr> constants) {
    return new Verifier(against).complete(with(constants));
  }

  /** The answer's equations with these formulas for some constants. */
  private List<Equation> with(Map<Symbol, Expr> constants) {
    return reading.branches().stream()
        .map(
            each ->
                new Equation(
                    each.left().substituteAsGiven(constants),
                    each.right().substituteAsGiven(constants)))
        .toList();
  }

  private List<Candidate> candidates() {
    return problem.candidates(reading.branches());
  }

  private static Finding withConfinedConstants(
      Finding plain, Finding confined, List<Formula> inequalities) {
    if (!(confined instanceof Finding.Fault fault)) {
      return confined;
    }
    return plain instanceof Finding.Holds
        ? new Finding.Fault(
            Reason.TOO_FEW_CONSTANTS,
            fault.evidence(),
            decimals ->
                List.of(
                    Sentence.of(
                        "Your formula is right, but {} leaves out some of the solutions.",
                        inequalities)))
        : plain;
  }

  /** For each restricted constant, a formula in it that takes just the values that are allowed. */
  private Optional<Map<Symbol, Expr>> confined(List<Formula> inequalities) {
    Map<Symbol, Expr> values = new HashMap<>();
    for (Formula inequality : inequalities) {
      List<Symbol> constants =
          letters(inequality).stream().filter(letter -> !isOfTheProblem(letter)).toList();
      Symbol c = constants.get(0);
      if (letters(inequality).contains(problem.variable())
          || holdsUnknown(inequality)
          || reading.branches().stream().noneMatch(branch -> branch.difference().has(c))) {
        continue; // x < C says where a solution exists, and restricts no constant.
      }
      Optional<Interval> allowed =
          Inequalities.interval(
              c,
              inequalities.stream()
                  .filter(each -> !letters(each).contains(problem.variable()))
                  .toList());
      if (constants.size() > 1
          || allowed.isEmpty()
          || allowed.get().ends().stream().distinct().count() < allowed.get().ends().size()) {
        return Optional.empty();
      }
      List<Expr> ends = allowed.get().ends();
      values.put(
          c,
          ends.size() == 2
              ? ends.get(0)
                  .plus(ends.get(1))
                  .plus(ends.get(1).minus(ends.get(0)).times(SIN.of(c)))
                  .over(2)
              : ends.get(0).plus(ABS.of(c).times(allowed.get().from().isPresent() ? 1 : -1)));
    }
    return Optional.of(values);
  }

  private boolean holdsUnknown(Formula inequality) {
    return problem.symbols().stream().anyMatch(letters(inequality)::contains);
  }

  private boolean isOfTheProblem(Symbol letter) {
    return problem.isUnknown(letter)
        || letter.equals(problem.variable())
        || problem.parameters().contains(letter);
  }

  private static Set<Symbol> letters(Formula inequality) {
    return new Tuple(inequality.sides()).symbols();
  }
}
