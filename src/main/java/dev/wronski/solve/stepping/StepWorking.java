package dev.wronski.solve.stepping;

import static dev.wronski.algebra.Rational.MINUS_ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Binding;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.problem.Step;
import dev.wronski.solve.stepping.RungeKutta.Node;
import dev.wronski.solve.stepping.RungeKutta.Stage;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rule of a method, and its first steps with the numbers put in. */
final class StepWorking {
  /** The number of steps that are written out. */
  static final int WRITTEN = 2;

  /** A fraction of at most so many bits is shown as it is. */
  private static final int SHORT_BITS = 7;

  /** Beyond this many bits before or after the point, a decimal is too long to be written out. */
  private static final int MOST_MAGNITUDE = 64;

  private final FirstOrderForm form;
  private final OneStepMethod method;
  private final Grid grid;
  private final int digits;

  /** The unknown of a scalar equation of the first order, and else a name for the whole state. */
  private final Symbol state;

  private final Symbol h;

  StepWorking(FirstOrderForm form, StepRequest request, Grid grid) {
    this.form = form;
    this.method = request.method();
    this.grid = grid;
    this.digits = request.tableDigits();
    boolean isPlain = form.size() == 1 && form.state().get(0).name().matches("[^\\d_]+");
    state = isPlain ? form.state().get(0) : unused(form, "u", "w", "z", "Y");
    h = stepName(form);
  }

  private static Symbol unused(FirstOrderForm form, String... names) {
    return Stream.concat(Stream.of(names), Stream.iterate(names[0], name -> name + names[0]))
        .map(Symbol::of)
        .filter(name -> !form.problem().varies(name))
        .findFirst()
        .orElseThrow();
  }

  static Symbol stepName(FirstOrderForm form) {
    return unused(form, "h", "tau");
  }

  static Symbol slopeName(OneStepMethod method, int stage) {
    return Symbol.of(method.stages() == 1 ? "k" : "k" + (stage + 1));
  }

  /**
   * @param nodes the first of a run, one more than are to be written out
   */
  List<Step> steps(List<Node> nodes) {
    List<Step> steps = new ArrayList<>(List.of(slope(), rule()));
    for (int n = 0; n + 1 < nodes.size() && n < WRITTEN; n++) {
      steps.addAll(written(nodes.get(n), nodes.get(n + 1)));
    }
    if (grid.count() > WRITTEN) {
      steps.add(Step.of(Sentence.of("Go on in the same way, for {} steps in all.", grid.count())));
    }
    return steps;
  }

  private Step slope() {
    Formula equation = decimal(state.withPrimes(1), vector(form.rates()));
    return form.state().equals(List.of(state))
        ? Step.of(Sentence.of("The equation gives the slope at each point."), equation)
        : Step.of(
            Sentence.of(
                "Write the problem as one equation of the first order for {}. It gives the slope at"
                    + " each point.",
                Formula.equal(state, vector(form.state()))),
            equation);
  }

  private Step rule() {
    List<Expr> names =
        IntStream.range(0, method.stages()).<Expr>mapToObj(i -> slopeName(method, i)).toList();
    Symbol t = form.variable();
    List<Sentence> stages = new ArrayList<>();
    for (int i = 0; i < method.stages(); i++) {
      Expr place = i == 0 ? t : new Sum(List.of(t, h.times(method.node(i))));
      stages.add(Sentence.of("{} at ({}, {})", names.get(i), place, moved(state, h, names, i)));
    }
    return Step.of(
        Sentence.of(
            "A step of {} from ({}, {}) takes the slope{} {}. It leads to {}, with the new value"
                + " below. Numbers are shown to {} digits here, but are not rounded from step to"
                + " step.",
            method.title(),
            t,
            state,
            stages.size() > 1 ? "s" : "",
            stages,
            new Sum(List.of(t, h)),
            digits),
        Formula.equal(moved(state, h, names, method.stages())));
  }

  /** The start plus the step times the weighted slopes, over their common denominator. */
  private Expr moved(Expr start, Expr step, List<Expr> slopes, int stage) {
    List<Rational> weights = method.weights(stage);
    if (weights.isEmpty()) {
      return start;
    }
    Rational unit = weights.stream().reduce(ZERO, Rational::commonMeasure);
    List<Expr> terms = new ArrayList<>();
    for (int j = 0; j < weights.size(); j++) {
      Rational multiple = weights.get(j).divide(unit);
      if (!multiple.isZero()) {
        terms.add(
            multiple.isOne()
                ? slopes.get(j)
                : new Product(List.of(multiple, asFactor(slopes.get(j)))));
      }
    }
    List<Expr> factors = new ArrayList<>(List.of(asFactor(step), asFactor(Sum.asGiven(terms))));
    if (!unit.isOne()) {
      factors.add(new Power(unit.reciprocal(), MINUS_ONE));
    }
    return new Sum(List.of(start, new Product(factors)));
  }

  private List<Step> written(Node node, Node next) {
    Expr start = numbers(node.state());
    Expr step = place(grid.length(node.index()));
    List<Expr> slopes = node.stages().stream().map(stage -> numbers(stage.slope())).toList();
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < slopes.size(); i++) {
      Stage stage = node.stages().get(i);
      Formula place = at(form.variable(), stage.point());
      Sentence where =
          i == 0
              ? Sentence.of(
                  "Step {} starts at {}, with {}.",
                  next.index(),
                  place,
                  decimal(after(node), start))
              : Sentence.of(
                  "The next slope is taken at {}, with {}.",
                  place,
                  decimal(state, moved(start, step, slopes, i), numbers(stage.state())));
      List<Formula> lines =
          new ArrayList<>(List.of(decimal(slopeName(method, i), ratesAt(stage), slopes.get(i))));
      if (i == slopes.size() - 1) {
        lines.add(
            decimal(after(next), moved(start, step, slopes, slopes.size()), numbers(next.state())));
      }
      steps.add(new Step(where, lines));
    }
    return steps;
  }

  private Symbol after(Node node) {
    return Symbol.of(state.name() + "_" + node.index());
  }

  private Expr ratesAt(Stage stage) {
    Map<Expr, Expr> values = new HashMap<>(Map.of(form.variable(), place(stage.point())));
    IntStream.range(0, form.size())
        .forEach(m -> values.put(form.state().get(m), number(stage.state().get(m))));
    return vector(form.rates().stream().map(rate -> putIn(rate, values)).toList());
  }

  /** A number that is put in for a factor keeps brackets, as in 2(1)(-3). */
  private static Expr putIn(Expr formula, Map<Expr, Expr> values) {
    if (formula instanceof Symbol || Binding.binds(formula)) {
      return formula.substituteAsGiven(values);
    }
    boolean isNegation = formula.factors().size() == 2 && formula.coefficient().equals(MINUS_ONE);
    return formula.mapAsGiven(
        part -> {
          Expr value = putIn(part, values);
          return formula instanceof Product
                  && part instanceof Symbol
                  && !(isNegation && Signs.of(value) > 0)
              ? bracketed(value)
              : value;
        });
  }

  private static Expr asFactor(Expr value) {
    return value.symbols().isEmpty() && !value.is(Function.MATRIX) ? bracketed(value) : value;
  }

  private static Expr bracketed(Expr value) {
    return new Sum(value.terms());
  }

  private Expr numbers(List<StepNumber> numbers) {
    return vector(numbers.stream().map(this::number).toList());
  }

  private Expr number(StepNumber number) {
    return number
        .fraction(SHORT_BITS)
        .<Expr>map(fraction -> fraction)
        .orElseGet(() -> rounded(number));
  }

  private Expr rounded(StepNumber number) {
    String decimal = SureDigits.of(number, digits);
    int e = decimal.indexOf('e');
    return e < 0 || Math.abs(number.ball().magnitude()) <= MOST_MAGNITUDE
        ? Rational.of(new BigDecimal(decimal))
        : new Product(
            List.of(
                Rational.of(new BigDecimal(decimal.substring(0, e))),
                new Power(Rational.of(10), Rational.of(Long.parseLong(decimal.substring(e + 1))))));
  }

  private static Expr vector(List<? extends Expr> entries) {
    return entries.size() == 1 ? entries.get(0) : Tuple.column(List.copyOf(entries));
  }

  /** A chain of equal things in decimals, with none said twice. */
  static Formula decimal(Expr... sides) {
    return new Formula(Stream.of(sides).distinct().toList(), Relation.DECIMAL);
  }

  /** A name with a point or a step of the grid for its value. */
  static Formula at(Symbol name, Expr value) {
    return decimal(name, place(value));
  }

  /** A point or a step of the grid, laid out so that π/10 is not taken for the decimal 0.1π. */
  static Expr place(Expr value) {
    return value instanceof Rational ? value : withBars(value);
  }

  private static Expr withBars(Expr part) {
    if (part instanceof Rational fraction && !fraction.isInteger()) {
      return new Product(
          List.of(
              Rational.of(fraction.numerator()),
              new Power(Rational.of(fraction.denominator()), MINUS_ONE)));
    }
    return part instanceof Power ? part : part.mapAsGiven(StepWorking::withBars);
  }
}
