package dev.wronski.verify.generality;

import static dev.wronski.algebra.Function.ACOTH;
import static dev.wronski.algebra.Function.ASIN;
import static dev.wronski.algebra.Function.VALUE_AT;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Once;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.LeadingMatrix;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.generality.Members.Outcome;
import dev.wronski.verify.generality.TrialStates.Trial;
import dev.wronski.verify.sampling.ExplicitFamily;
import dev.wronski.verify.sampling.Family;
import dev.wronski.verify.sampling.Numbers;
import dev.wronski.verify.sampling.Point;
import dev.wronski.verify.sampling.Setting;
import dev.wronski.verify.sampling.Setting.Reach;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tests that a solution with enough independent constants lacks neither a range of them, as x² + C²
 * does for y' = 2x, nor a whole family, as x + C does for y'² = 1. A fault is the state of a real
 * solution that provably no member has.
 */
final class Coverage {
  private static final int ORDINARY_BOXES = 600;
  private static final int EXTREME_BOXES = 80;
  private static final int SLOPE_ROUNDS = 3;
  private static final Finding COVERED = Finding.Holds.of(Evidence.PROVED);
  private static final Sentence NOT_GENERAL =
      Sentence.of("Your answer is a solution, but not the general one.");

  private final Setting setting;
  private final GeneralProblem problem;
  private final Generality.Solution general;
  private final List<Generality.Solution> pieces;
  private final int wanted;
  private final boolean countsFamilies;

  /** Whether the equation may allow several values of the highest derivative at one state. */
  private final boolean hasSlopes;

  private final Supplier<List<Form>> forms = new Once<>(this::forms);
  private final Supplier<List<Members>> members = new Once<>(this::members);

  /** One of the pieces is known to have the wanted number of independent constants. */
  Coverage(
      Generality.Solution general,
      List<Generality.Solution> pieces,
      int wanted,
      boolean countsFamilies) {
    this.setting = general.family().setting;
    this.problem = setting.problem;
    this.general = general;
    this.pieces = pieces;
    this.wanted = wanted;
    this.countsFamilies = countsFamilies;
    this.hasSlopes =
        countsFamilies
            && problem.unknowns().size() == 1
            && (problem.conditions().isEmpty() || isInitialValueProblem())
            && !Form.isLinear(
                problem.equations().get(0).difference(),
                problem.unknowns().get(0).highest()::equals);
  }

  /**
   * If so, a solution that starts from a member's state with another slope meets the conditions
   * too.
   */
  private boolean isInitialValueProblem() {
    return general.family() instanceof ExplicitFamily
        && setting.conditionPoints().size() == 1
        && problem.conditions().stream().noneMatch(Condition::bounded)
        && problem.conditionValues().stream()
            .allMatch(value -> problem.state().contains(value.function()));
  }

  /** Whether a system may allow several values of its highest derivatives at one state. */
  private boolean branches() {
    Expr lead = LeadingMatrix.of(problem).determinant();
    return problem.unknowns().stream().anyMatch(unknown -> lead.has(unknown.highest()));
  }

  Finding test() {
    if (countsFamilies && problem.unknowns().size() > 1 && !isLinearProblem() && branches()) {
      return familiesInDoubt();
    }
    Family family = general.family();
    Optional<Point> plateau =
        Plateau.sharedBy(pieces.stream().map(Generality.Solution::family).toList());
    if (plateau.isPresent()) {
      // A solution is sure to pass there only if the equation gives one slope and nothing else is
      // asked.
      return hasSlopes || !problem.conditions().isEmpty() ? doubt() : cancelsOut(plateau.get());
    }
    if (!hasSlopes && Form.isLinear(family.typed(), family.domain.constants()::contains)) {
      return COVERED;
    }
    try {
      if (!hasSlopes) {
        return range(Renaming.plainest(family));
      }
      Finding sofar = families();
      for (Form form : forms.get()) {
        Finding range = sofar instanceof Finding.Fault ? COVERED : range(form);
        sofar = range instanceof Finding.Holds ? sofar : range;
      }
      return sofar;
    } catch (IndeterminateException | NotRealException notInRealTerms) {
      return doubt();
    }
  }

  private List<Form> forms() {
    return pieces.stream()
        .flatMap(piece -> Renaming.plainest(piece.family()).factors().stream())
        .toList();
  }

  private List<Members> members() {
    return forms.get().stream().map(form -> new Members(form, wanted, hasSlopes)).toList();
  }

  private Outcome outcome(State state, int mostBoxes) {
    Outcome best = Outcome.MISSED;
    // A short look at every family comes first, since one that has the state usually shows it soon.
    for (int boxes : new int[] {EXTREME_BOXES, mostBoxes}) {
      best = Outcome.MISSED;
      for (Members family : members.get()) {
        best = Collections.max(List.of(best, family.through(state, boxes)));
        if (best == Outcome.ATTAINED) {
          return best;
        }
      }
      if (best == Outcome.MISSED || boxes == mostBoxes) {
        break;
      }
    }
    return best;
  }

  private Finding range(Form form) {
    boolean isAffine = isLinearProblem() && isSingleValued(form);
    List<Symbol> narrowed = form.narrowed();
    if (isAffine ? Form.isLinear(form.body(), form::isConstant) : narrowed.isEmpty()) {
      return COVERED;
    }
    Optional<Point> point =
        IntStream.range(0, SLOPE_ROUNDS)
            .boxed()
            .flatMap(round -> TrialStates.points(general.family(), round).limit(1))
            .findFirst()
            .or(() -> general.held().stream().findFirst());
    if (point.isEmpty()) {
      return doubt();
    }
    Point place = State.placeOf(setting, point.get());
    Optional<Expr> narrow =
        isAffine && problem.unknowns().size() > 1 && form.constants().size() == wanted
            ? NarrowCoordinate.of(form, place)
            : Optional.empty();
    if (narrow.isPresent()) {
      return fault(
          Sentence.of("The coefficient {} does not take every value.", narrow.get()),
          Sentence.of("So a whole range of solutions is cut off."));
    }
    Stream<Trial> trials =
        isAffine
            ? TrialStates.ofLinearProblem(general.family(), point.get())
            : narrowed.stream().flatMap(constant -> TrialStates.ofFreedSlot(form, constant, place));
    int attained = 0;
    int unknown = 0;
    for (Trial trial : trials.toList()) {
      boolean thorough = trial.isOrdinary() && unknown < 3;
      Outcome outcome = outcome(trial.state(), thorough ? ORDINARY_BOXES : EXTREME_BOXES);
      if (outcome == Outcome.MISSED) {
        // A freed slot gives solutions of the equation, which need not meet the conditions.
        return isAffine || problem.conditions().isEmpty() ? cutOff(trial.state()) : doubt();
      }
      attained += outcome == Outcome.ATTAINED ? 1 : 0;
      unknown += outcome != Outcome.ATTAINED && trial.isOrdinary() ? 1 : 0;
    }
    return unknown == 0 && attained > 0 ? COVERED : doubt();
  }

  private boolean isLinearProblem() {
    return problem.equations().stream()
            .allMatch(equation -> Form.isLinear(equation.difference(), problem::isUnknown))
        && problem.conditions().stream()
            .allMatch(
                condition ->
                    Form.isLinear(condition.equation().difference(), node -> node.is(VALUE_AT)));
  }

  /**
   * Whether the formula is real, and takes no root or inverse function whose other branches hold
   * further members. An answer such as √(Cx) may leave those out.
   */
  private boolean isSingleValued(Form form) {
    return form.isExplicit()
        && general.reach() == Reach.NOWHERE
        && !form.body().has(Constant.I)
        && !form.body()
            .anyMatch(
                node -> {
                  boolean branches =
                      node instanceof Call call
                          ? call.function().compareTo(ASIN) >= 0
                              && call.function().compareTo(ACOTH) <= 0
                          : !(node.exponent() instanceof Rational p && p.denominator().testBit(0));
                  return branches
                      && form.varies(node.base())
                      && node.base().anyMatch(form::isConstant);
                });
  }

  /**
   * Through points of the answer's curves, members must pass with every slope that the equation
   * allows. Lacking one at some points only may be no more than the lost sign of a root.
   */
  private Finding families() {
    Set<Outcome> outcomes = EnumSet.noneOf(Outcome.class);
    List<Form> factors = TrialStates.factorsOfEquation(setting);
    Family family = general.family();
    for (int round = 0; round < SLOPE_ROUNDS; round++) {
      for (Point point : starts(family, round).toList()) {
        int boxes = outcomes.contains(Outcome.UNKNOWN) ? EXTREME_BOXES : ORDINARY_BOXES;
        State state = State.on(family, point).orElseThrow();
        if (!problem.conditions().isEmpty() && pieces.size() == 1 && slopesMeet(factors, state)) {
          outcomes.add(Outcome.UNKNOWN);
        }
        TrialStates.otherSlopes(setting, factors, state).stream()
            .map(other -> outcome(other, boxes))
            .min(Comparator.naturalOrder())
            .ifPresent(outcomes::add);
      }
    }
    Symbol highest = problem.unknowns().get(0).highest();
    // No trial point lies exactly at an irrational start, so a miss there is only a doubt.
    if (outcomes.contains(Outcome.MISSED)
        && !outcomes.contains(Outcome.ATTAINED)
        && setting.conditionPoints().stream().allMatch(Rational.class::isInstance)) {
      return fault(
          Sentence.of(
              "The equation allows more than one value of {} at a point, and your curves do not"
                  + " take them all, so a whole family of solutions is missing.",
              highest),
          Sentence.of("Solve the equation for {}, and follow each of its roots.", highest));
    }
    if (outcomes.contains(Outcome.ATTAINED)) {
      outcomes.remove(Outcome.NOT_REAL);
    }
    return outcomes.stream().allMatch(Outcome.ATTAINED::equals) ? COVERED : familiesInDoubt();
  }

  /**
   * Whether two roots for the highest derivative may coincide, so that no state tells their
   * families apart.
   */
  private boolean slopesMeet(List<Form> factors, State state) {
    Expr slope =
        Expr.product(factors.stream().map(Form::body).toList())
            .derivative(problem.unknowns().get(0).highest());
    return new RangeEvaluation(setting, state.place()).of(slope, state.values()).containsZero();
  }

  /** Points of the family's curves, at the conditions' point if there is one. */
  private Stream<Point> starts(Family family, int round) {
    if (problem.conditions().isEmpty()) {
      return TrialStates.points(family, round).limit(2);
    }
    Point drawn = family.domain.draw(round);
    Expr start = setting.conditionPoints().get(0);
    return Stream.of(
            start instanceof Rational x
                ? drawn.with(setting.x, x)
                : drawn.with(setting.x, setting.estimate(start, drawn)))
        .filter(point -> State.on(family, point).isPresent());
  }

  private Finding cancelsOut(Point point) {
    Symbol y = problem.unknowns().get(0).symbol();
    return fault(
        Sentence.of(
            "Near the point with {}, {} cancels out of your answer.",
            Numbers.describe(point.rounded(4), List.of(setting.x, y)),
            y),
        Sentence.of("So it gives none of the solutions that pass through that region."));
  }

  private Finding cutOff(State missed) {
    List<Symbol> constants = general.family().domain.constants();
    return fault(
        Sentence.of(
            "There is a solution with {}, and no choice of {} gives it.",
            missed.describe(setting),
            constants),
        Sentence.of(
            "As you have written {}, a whole range of solutions is cut off.",
            constants.size() == 1 ? "the constant" : "the constants"));
  }

  private static Finding fault(Sentence what, Sentence why) {
    return new Finding.Fault(
        Reason.TOO_FEW_CONSTANTS, Evidence.REFUTED, decimals -> List.of(NOT_GENERAL, what, why));
  }

  static Finding doubt() {
    return new Finding.Open(
        "it solves the equation, but whether its constants reach every solution could not be told");
  }

  private Finding familiesInDoubt() {
    return new Finding.Open(
        "it solves the "
            + problem.noun()
            + ", but whether it holds every family of solutions could not be told");
  }
}
