package dev.wronski.solve.laplace.table;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.GAMMA;
import static dev.wronski.algebra.Function.GIVEN;
import static dev.wronski.algebra.Function.INVERSE_LAPLACE;
import static dev.wronski.algebra.Function.LAPLACE;
import static dev.wronski.algebra.Function.LOG;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expansion;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.solve.Assumptions;
import dev.wronski.solve.Worksheet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A worksheet with the two variables of a transform: t for functions, and s for their images. */
public final class LaplaceSheet {
  public static final Sentence TABLE = Sentence.of("From the table,");
  private static final Sentence TOGETHER = Sentence.of("Put these together, by linearity.");

  private final Worksheet sheet;
  private final NumberLine time;
  private final Symbol s;
  private final boolean keepsSteps;
  private final Map<String, Symbol> partners = new HashMap<>();
  private final Set<Formula> cited = new HashSet<>();
  private Expr lastResult = ZERO;
  private Optional<Sentence> lastRule = Optional.empty();
  private Optional<Worksheet.Entry> lastEntry = Optional.empty();

  /** A blank sheet for the problem's variable. The images are in s, or in p if s is taken. */
  public LaplaceSheet(GeneralProblem problem, boolean keepsSteps) {
    this(problem, Optional.empty(), keepsSteps);
  }

  /** The same, with the variable of the images if the problem's formulas already hold it. */
  public LaplaceSheet(GeneralProblem problem, Optional<Symbol> imageVariable, boolean keepsSteps) {
    this.keepsSteps = keepsSteps;
    Set<Symbol> taken = new HashSet<>(problem.parameters());
    imageVariable.ifPresent(taken::add);
    for (Equation equation : problem.equations()) {
      for (Expr given : equation.difference().findAnywhere(LaplaceSheet::isGivenFunction)) {
        taken.add(((Symbol) given.parts().get(0)).withPrimes(0));
      }
    }
    this.sheet =
        new Worksheet(
            new Worksheet.Desk(problem, taken, List.of(), Integrator.own(), new HashMap<>()),
            new Assumptions(Premises.of(problem.assumptions())));
    this.time = NumberLine.of(problem).on(Interval.above(ZERO));
    this.s = imageVariable.orElseGet(() -> sheet.letter("s", "p"));
  }

  public Symbol t() {
    return time.variable();
  }

  public Symbol s() {
    return s;
  }

  /** The half-line t > 0, on which delays are put in order. */
  public NumberLine time() {
    return time;
  }

  public Worksheet worksheet() {
    return sheet;
  }

  /** Everything that the work has assumed of the parameters. */
  public Assumptions assumptions() {
    time.assumed().forEach(sheet.assumptions()::include);
    return sheet.assumptions();
  }

  /** What has been assumed, other than the order of the junctions. */
  public List<Assumption> assumedOfCoefficients() {
    List<Assumption> order = time.assumed();
    return assumptions().made().stream().filter(made -> !order.contains(made)).toList();
  }

  /** The problem with the signs that the work has assumed among its own assumptions. */
  public GeneralProblem assumed(GeneralProblem problem) {
    GeneralProblem narrowed = problem;
    for (Assumption made : assumptions().made()) {
      narrowed = made.sign() == 0 ? narrowed : narrowed.assuming(made.formula());
    }
    return narrowed;
  }

  /** The same for a single equation. */
  public Problem assumed(Problem problem) {
    return assumed(problem.general()).scalar().orElseThrow();
  }

  /** Whether a constant is positive. If its letters leave that open, it is assumed. */
  public boolean assumePositive(Expr constant) {
    if (constant instanceof Rational number) {
      return number.signum() > 0;
    }
    int sign = assumptions().premises().sign(constant);
    if (sign == 0 && !constant.symbols().isEmpty()) {
      boolean isMonomial =
          constant.coefficient().signum() > 0
              && !constant.anyMatch(node -> node instanceof Sum || node instanceof Call);
      for (Expr quantity : isMonomial ? List.<Expr>copyOf(constant.symbols()) : List.of(constant)) {
        if (assumptions().premises().sign(quantity) == 0) {
          sheet.assumptions().include(new Assumption(quantity, 1));
        }
      }
      return assumptions().premises().sign(constant) >= 0;
    }
    return sign > 0;
  }

  /** The sign of a constant if its letters are positive, or 0 if that does not settle it. */
  public int usualSign(Expr constant) {
    return constant instanceof Rational number
        ? number.signum()
        : assumptions().premises().usualSign(constant);
  }

  /** The name of a given function's image, or of an image's function: F for f, and f for F. */
  public Symbol partner(Symbol name) {
    String text = name.name();
    String initial = text.substring(0, 1);
    String upper = initial.toUpperCase(Locale.ROOT);
    String swapped = initial.equals(upper) ? initial.toLowerCase(Locale.ROOT) : upper;
    Symbol partner =
        partners.computeIfAbsent(
            text, key -> sheet.letter(swapped + text.substring(1), "Y", "W", "Z"));
    partners.putIfAbsent(partner.name(), name.withPrimes(0));
    return partner;
  }

  /** Whether steps are written down. If not, those that take work to lay out can be left out. */
  public boolean keepsSteps() {
    return keepsSteps;
  }

  /** Writes down a step of its own. */
  public void step(Sentence explanation, Formula... formulas) {
    if (keepsSteps) {
      sheet.step(explanation, formulas);
      lastRule = Optional.empty();
    }
  }

  /** Writes a chain of equal expressions under a rule. Uses of one rule in a row share a step. */
  public void cite(Sentence rule, Expr... chain) {
    if (!keepsSteps) {
      return;
    }
    Formula formula = new Formula(Stream.of(chain).distinct().toList(), Relation.EQUAL);
    if (formula.sides().size() < 2 || !cited.add(formula)) {
      return;
    } else if (!lastRule.equals(Optional.of(rule))) {
      lastRule = Optional.of(rule);
      lastEntry = Optional.of(sheet.explain("{}", rule));
    }
    lastEntry.orElseThrow().show(formula);
    lastResult = chain[chain.length - 1];
  }

  /** Writes down the whole result, unless the line before has just given it. */
  public void conclude(Expr problem, Expr result) {
    if (keepsSteps
        && !result.isZero()
        && !result.equals(lastResult)
        && !result.canonical().equals(lastResult.canonical())) {
      cite(TOGETHER, problem, result);
    }
  }

  /** Whether this is a given function at a variable argument, and not a value such as f(0). */
  public static boolean isGivenFunction(Expr node) {
    return node.is(GIVEN) && !node.parts().get(1).symbols().isEmpty();
  }

  /** Notes what the parameters must satisfy for a result to make sense. Γ is never 0. */
  public void assumeDefined(Expr result, Set<Symbol> parameters) {
    if (!parameters.isEmpty()) {
      result
          .find(node -> node.is(LOG) && parameters.containsAll(node.symbols()))
          .forEach(logarithm -> assumePositive(logarithm.parts().get(0)));
      Set<Expr> powers =
          result.find(
              node ->
                  node instanceof Power
                      && !node.base().is(GAMMA)
                      && parameters.containsAll(node.base().symbols()));
      assumptions().assumeDefined(new Tuple(List.copyOf(powers)), parameters);
    }
  }

  /** The names of the given functions, each with that of its image, and the other way round. */
  public Map<String, Symbol> partners() {
    return Map.copyOf(partners);
  }

  /** e^(-delay · s). */
  public Expr delayFactor(Expr delay) {
    return EXP.of(Expansion.of(delay.times(s).negate()));
  }

  /** The expression L{f}, which is only for showing. */
  public static Expr image(Expr function) {
    return Call.asGiven(LAPLACE, function);
  }

  /** The expression L⁻¹{F}, which is only for showing. */
  public static Expr original(Expr image) {
    return Call.asGiven(INVERSE_LAPLACE, image);
  }
}
