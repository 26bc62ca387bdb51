package dev.wronski.solve.stepping;

import dev.wronski.algebra.Budget;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.numeric.Ball;
import dev.wronski.problem.Computed;
import dev.wronski.problem.FirstOrderForm;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.piecewise.NumberLine;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Tried;
import dev.wronski.solve.stepping.RungeKutta.Node;
import dev.wronski.solve.stepping.Tabulation.Accuracy;
import dev.wronski.solve.stepping.Tabulation.Halving;
import dev.wronski.solve.stepping.Tabulation.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Runs a one-step method on an initial value problem, and makes its table. */
public final class Tabulator {
  /** The work allowed for the method, in products of short numbers. */
  private static final long WORK = 200_000_000;

  /** That for the true solution, and again for the halved step. The table can do without either. */
  private static final long WORK_ON_ERRORS = 40_000_000;

  /** A result that is a fraction of at most so many bits is given as one too. */
  private static final int FRACTION_BITS = 40;

  private final FirstOrderForm form;
  private final StepRequest request;
  private final NumberLine line;
  private final Grid grid;
  private final IntPredicate isRow;

  private Tabulator(GeneralProblem problem, StepRequest request) {
    this.form = SteppableProblem.form(problem, request);
    this.request = request;
    this.line = NumberLine.of(problem.variable());
    this.grid =
        Grid.of(
            line,
            form.start().orElseThrow().point(),
            request.step().canonical(),
            request.at().canonical());
    this.isRow = request.rows(grid.count());
  }

  /**
   * The method's own numbers, with its working.
   *
   * @throws IllegalArgumentException if the problem or the request does not fit; the message says
   *     why
   */
  public static Computed<Tabulation> alone(GeneralProblem problem, StepRequest request) {
    return new Tabulator(problem, request).computed(false);
  }

  /**
   * The same beside the true solution, with the order that is seen and a warning of instability.
   */
  public static Computed<Tabulation> compared(GeneralProblem problem, StepRequest request) {
    return new Tabulator(problem, request).computed(true);
  }

  private Computed<Tabulation> computed(boolean compares) {
    try {
      IntPredicate isShown = isRow.or(n -> n <= StepWorking.WRITTEN);
      MethodRun run =
          MethodRun.of(
              form, request, grid, isShown, MethodRun.usualBits(request), new Budget(WORK));
      return new Computed.Found<>(tabulation(run, compares));
    } catch (DeadEndException stopped) {
      return new Computed.GaveUp<>(
          Sentence.of(
              "With this step, {} gives no value: {}.",
              request.method().title(),
              String.valueOf(stopped.getMessage())));
    }
  }

  private Tabulation tabulation(MethodRun run, boolean compares) {
    List<Node> nodes = run.shown().stream().filter(node -> isRow.test(node.index())).toList();
    List<Sentence> remarks = new ArrayList<>();
    if (!grid.isEven()) {
      remarks.add(
          Sentence.of(
              "The step does not divide the interval, so the last one is shorter: {}.",
              StepWorking.at(StepWorking.stepName(form), grid.length(grid.count() - 1))));
    }
    run.stepper().junctions().stream().findFirst().map(this::onJunction).ifPresent(remarks::add);
    TrueSolution truth = new TrueSolution(Map.of(), Map.of(), Optional.empty());
    if (compares) {
      truth = TrueSolution.of(form, request, nodes, run, new Budget(WORK_ON_ERRORS));
      truth.stop().map(this::withoutTruth).ifPresent(remarks::add);
      Instability.remark(form, request.method(), grid, run).ifPresent(remarks::add);
    }
    Map<Symbol, String> values = new LinkedHashMap<>();
    Map<Symbol, Rational> fractions = new LinkedHashMap<>();
    run.values()
        .forEach(
            (unknown, number) -> {
              values.put(unknown, SureDigits.of(number, request.digits()));
              number
                  .fraction(FRACTION_BITS)
                  .ifPresent(fraction -> fractions.put(unknown, fraction));
            });
    return new Tabulation(
        request.method(),
        form.variable(),
        StepWorking.stepName(form),
        grid,
        values,
        fractions,
        rows(nodes, truth),
        run.path(),
        truth.atEnd().isEmpty()
            ? Optional.empty()
            : Optional.of(new Accuracy(truth.against(run, request.digits()), halving(run, truth))),
        remarks,
        new StepWorking(form, request, grid).steps(run.shown()));
  }

  private Sentence onJunction(Expr point) {
    return Sentence.of(
        "A slope is needed at {}, where the right side jumps. At each such point it has the value"
            + " that it takes just after, as a unit step is 1 where it starts. A jump can lower the"
            + " order.",
        StepWorking.at(form.variable(), point));
  }

  private Sentence withoutTruth(String why) {
    return Sentence.of(
        "No error can be given at {}, since the true solution could not be followed that far: {}.",
        StepWorking.at(form.variable(), grid.end()),
        why);
  }

  private List<Row> rows(List<Node> nodes, TrueSolution truth) {
    List<Row> rows = new ArrayList<>();
    for (Node node : nodes) {
      for (int m = 0; m < form.size(); m++) {
        int member = m;
        rows.add(
            new Row(
                node.index(),
                node.point(),
                form.state().get(m),
                SureDigits.of(node.state().get(m), request.tableDigits()),
                node.stages().stream()
                    .map(stage -> SureDigits.of(stage.slope().get(member), request.tableDigits()))
                    .toList(),
                Optional.ofNullable(truth.truths().get(node.index())).map(all -> all.get(member))));
      }
    }
    return rows;
  }

  private Optional<Halving> halving(MethodRun run, TrueSolution truth) {
    Ball error = truth.largestError(run);
    if (error.containsZero()) {
      return Optional.empty();
    }
    return Tried.of(() -> Optional.of(truth.largestError(halved(run))))
        .result()
        .filter(halved -> !halved.containsZero())
        .flatMap(halved -> Halving.of(error, halved));
  }

  private MethodRun halved(MethodRun run) {
    return MethodRun.of(
        form,
        request,
        grid.halved(line),
        n -> false,
        run.stepper().precision(),
        new Budget(WORK_ON_ERRORS));
  }
}
