package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import dev.wronski.course.page.Prose;
import dev.wronski.course.page.TableFormula;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.stepping.OneStepMethod;
import dev.wronski.solve.stepping.StepRequest;
import dev.wronski.solve.stepping.Tabulation;
import dev.wronski.solve.stepping.Tabulator;
import dev.wronski.solve.value.Approximation;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.amount.NearValues;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.NearNumber;
import dev.wronski.verify.points.SideNumbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What a one-step method gives at a point. That is the answer, and the solution's value is not. */
final class ApproximateTask extends NumberTask {
  static final TaskKey METHOD =
      TaskKey.choice("method", Stream.of(OneStepMethod.values()).map(OneStepMethod::word).toList())
          .required("a method", "euler");
  static final TaskKey STEP = TaskKey.number("step").required("a step", "0.1");

  private static final int FEWEST_TABLE_DIGITS = 6;

  private final OneStepMethod method;
  private final Expr step;
  private final Expr point;

  ApproximateTask(Given given) {
    super(given);
    method = OneStepMethod.valueOf(given.word("method").orElseThrow().toUpperCase(Locale.ROOT));
    step = given.number("step").orElseThrow();
    point = given.number("at").orElseThrow();
  }

  @Override
  public Sentence instruction() {
    return Sentence.of(
        "Approximate {} at {}.", general().symbols(), decimal(general().variable(), point));
  }

  /** Books give the name of Heun to several methods, so the question says which is meant. */
  @Override
  public Optional<Sentence> demand() {
    return Optional.of(
        Sentence.of(
            "Use {}{} with the step {}. {}",
            method.title(),
            method == OneStepMethod.HEUN
                ? " (the improved Euler method, or explicit trapezoid rule)"
                : "",
            decimal(Symbol.of("h"), step),
            super.demand().orElseThrow()));
  }

  private static Sentence.Formula decimal(Symbol name, Expr value) {
    return Sentence.Formula.of(name, Sentence.Relation.DECIMAL, value);
  }

  @Override
  @Internal
  public Optional<String> caution() {
    return exact()
        .filter(
            values ->
                around(found(method, point)).with(numbers(values)).verdict() == Verdict.CORRECT)
        .map(
            values ->
                "The value of the exact solution is within the tolerance, and so earns full points."
                    + " Take a smaller 'tolerance' or a longer 'step'.");
  }

  private static List<Expr> numbers(List<Approximation.Found> found) {
    return found.stream()
        .<Expr>map(number -> Rational.of(new BigDecimal(number.decimal())))
        .toList();
  }

  @Override
  Key solve() {
    List<Approximation.Found> found = found(method, point);
    int digits =
        Math.max(
            FEWEST_TABLE_DIGITS,
            found.stream().mapToInt(tolerance::digitsShown).max().orElseThrow());
    StepRequest request = new StepRequest(method, step, point).withDigits(digits);
    Tabulation table = result(wronski.compute(() -> Tabulator.compared(general(), request)));
    List<Sentence> remarks = new ArrayList<>(table.remarks());
    table.accuracy().ifPresent(accuracy -> remarks.add(accuracy.verdict(method)));
    Solution solution =
        new Solution(
            table.steps(),
            List.of(
                answer(
                    Sentence.of(
                        "By {}, at {}", method.title(), decimal(general().variable(), point)),
                    List.copyOf(general().symbols()),
                    found)),
            remarks,
            Sentence.of("Computed in ball arithmetic, so every digit is the method's own."),
            typed(found),
            Prose.join(
                List.of(
                    Prose.of(table.caption()), TableFormula.of(table.headings(), table::cells))));
    NearValues right = around(found);
    return new Key(solution, marking(right, this::explained, sideNumbers(table)::result))
        .drawn(graphs -> graphs.steps(method.title(), table.path()));
  }

  private SideNumbers sideNumbers(Tabulation table) {
    List<NearNumber> earlier = new ArrayList<>();
    List<NearNumber> derivatives = new ArrayList<>();
    for (Tabulation.Row row : table.rows()) {
      boolean isUnknown = row.member().primes() == 0;
      if (isUnknown == (row.index() < table.grid().count())) {
        (isUnknown ? earlier : derivatives)
            .add(tolerance.around(new Approximation.Found(row.value(), Evidence.PROVED)));
      }
    }
    return new SideNumbers(point, earlier, derivatives);
  }

  private List<Approximation.Found> found(OneStepMethod by, Expr end) {
    return findEach(
        digits -> {
          StepRequest request = new StepRequest(by, step, end).withDigits(digits);
          return result(wronski.compute(() -> Tabulator.alone(general(), request)))
              .values()
              .values()
              .stream()
              .<Approximation>map(value -> new Approximation.Found(value, Evidence.PROVED))
              .toList();
        });
  }

  private Optional<List<Approximation.Found>> exact() {
    return attempted(() -> solutionAt(point));
  }

  /** A wrong answer is compared with the values that the usual mix-ups give. */
  private Comparison explained(List<Expr> typed, Comparison comparison) {
    if (comparison.verdict() != Verdict.INCORRECT) {
      return comparison;
    }
    Map<String, Supplier<Optional<List<Approximation.Found>>>> mixUps = new LinkedHashMap<>();
    mixUps.put(
        "the value of the exact solution, and the method's own value was asked for", this::exact);
    for (OneStepMethod other : EnumSet.complementOf(EnumSet.of(method))) {
      mixUps.put("what " + other.title() + " gives", () -> attempted(() -> found(other, point)));
    }
    for (Expr shift : List.of(step.canonical(), step.canonical().negate())) {
      mixUps.put(
          "the value at the "
              + (Signs.of(shift) > 0 ? "next" : "previous")
              + " point of the grid: count the steps again",
          () -> attempted(() -> found(method, point.canonical().plus(shift))));
    }
    return mixUps.entrySet().stream()
        .flatMap(
            mixUp ->
                mixUp
                    .getValue()
                    .get()
                    .flatMap(values -> around(values).explain(typed, comparison, mixUp.getKey()))
                    .stream())
        .findFirst()
        .orElse(comparison);
  }

  /** Numbers that serve only the feedback need not exist, as beyond a pole. */
  private static <T> Optional<T> attempted(Supplier<T> numbers) {
    try {
      return Optional.of(numbers.get());
    } catch (TaskException | IllegalArgumentException none) {
      return Optional.empty();
    }
  }
}
