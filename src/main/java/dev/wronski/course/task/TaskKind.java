package dev.wronski.course.task;

import static dev.wronski.course.task.TaskKey.ABOUT;
import static dev.wronski.course.task.TaskKey.AT;
import static dev.wronski.course.task.TaskKey.FUNCTION;
import static dev.wronski.course.task.TaskKey.METHOD;
import static dev.wronski.course.task.TaskKey.SYSTEM;
import static dev.wronski.course.task.TaskKey.TOLERANCE;
import static dev.wronski.course.task.TaskKey.number;

import dev.wronski.api.Internal;
import dev.wronski.course.task.TaskKey.Form;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The values of an exercise's {@code task}, each with the keys that it takes. */
@Internal
public enum TaskKind {
  SOLVE(SolveTask::new, SYSTEM, METHOD, Measure.UNIT, Measure.DIGITS),
  FIRST_INTEGRAL(FirstIntegralTask::of, TaskKey.EQUATION, METHOD, number("degree")),
  SERIES(SeriesTask::of, SYSTEM, ABOUT, number("terms"), number("exponent"), Measure.DIGITS),
  EXPONENTS(ExponentsTask::of, SYSTEM, ABOUT),
  PARTICULAR(ParticularTask::new, SYSTEM, METHOD, Measure.UNIT, Measure.DIGITS),
  STEADY_STATE(SteadyStateTask::new, SYSTEM, METHOD, Measure.UNIT, Measure.DIGITS),
  BASIS(BasisTask::new, SYSTEM, METHOD),
  CHARACTERISTIC(CharacteristicTask::new, SYSTEM, number("about")),
  TRIAL_FORM(TrialFormTask::new, TaskKey.EQUATION),
  RECURRENCE(RecurrenceTask::new, TaskKey.EQUATION, number("about"), number("exponent")),
  EIGENFUNCTIONS(EigenfunctionsTask::new, TaskKey.EQUATION),
  EQUATION(EquationTask::new, ListedFunctions.KEY, EquationTask.CONSTANT),
  INDEPENDENCE(IndependenceTask::new, ListedFunctions.KEY, TaskKey.RANGE),
  GREEN(GreenTask::new, TaskKey.EQUATION),
  VALUE(ValueTask::new, SYSTEM, AT, TOLERANCE, Measure.UNIT, Measure.DIGITS),
  NUMBER(
      QuantityTask::new,
      Expectation.EXPECT,
      Expectation.PROBLEM,
      Expectation.WHEN,
      METHOD,
      TOLERANCE,
      Measure.UNIT,
      Measure.DIGITS),
  FORMULA(
      FormulaTask::new,
      Expectation.EXPECT,
      Expectation.PROBLEM,
      FormulaTask.UP_TO,
      METHOD,
      Measure.UNIT,
      Measure.DIGITS),
  CHOICE(ChoiceTask::new, ChoiceTask.CHOICES, Expectation.PROBLEM, Expectation.WORDS),
  WRITTEN(WrittenTask::new, Expectation.PROBLEM, Expectation.WORDS),
  APPROXIMATE(
      ApproximateTask::new,
      SYSTEM,
      ApproximateTask.METHOD,
      ApproximateTask.STEP,
      AT,
      TOLERANCE,
      Measure.UNIT,
      Measure.DIGITS),
  MODEL(ModelTask::new, TaskKey.HIDDEN_SYSTEM, Measure.DIGITS),
  CLASSIFY(ClassifyTask::new, TaskKey.EQUATION, ClassifyTask.ASPECTS),
  VERIFY(VerifyTask::new, SYSTEM, VerifyTask.SOLUTION, Measure.DIGITS),
  INTEGRATING_FACTOR(IntegratingFactorTask::new, TaskKey.EQUATION),
  INTERVAL(IntervalTask::new, TaskKey.EQUATION, Measure.DIGITS),
  TRANSFORM(TransformTask::new, SYSTEM, Measure.DIGITS),
  LAPLACE(
      LaplaceTask::forward,
      TaskKey.of("function", Form.FUNCTION_OF_T).required("a function", "t e^(2t)"),
      Measure.DIGITS),
  INVERSE_LAPLACE(
      LaplaceTask::inverse,
      TaskKey.of("function", Form.FUNCTION_OF_S).required("a transform", "1/(s^2 + 4)"),
      Measure.DIGITS),
  EQUILIBRIA(
      EquilibriaTask::new,
      SYSTEM,
      TaskKey.RANGE,
      TaskKey.of("classify", Form.FLAG),
      Measure.DIGITS),
  EIGENVALUE(EigenvalueTask::new, TaskKey.EQUATION, number("index"), TOLERANCE),
  DERIVATIVE(DerivativeTask::new, FUNCTION),
  NIMAGE(
      ImageTask::new,
      TaskKey.EQUATION,
      number("term"),
      number("image"),
      TaskKey.of("base", Form.NUMBER_OR_NONE)),
  ASYMPTOTIC(
      AsymptoticTask::new,
      TaskKey.EQUATION,
      ABOUT,
      number("terms"),
      TaskKey.of("leading", Form.FORMULA));

  @SuppressWarnings("ImmutableEnumChecker") // a constructor reference has no state
  private final Function<Given, Task> constructor;

  @SuppressWarnings("ImmutableEnumChecker") // made by List.of
  private final List<TaskKey> keys;

  TaskKind(Function<Given, Task> constructor, TaskKey... keys) {
    this.constructor = constructor;
    this.keys = List.of(keys);
  }

  /** The word used in sheets, such as {@code first-integral}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * The keys that set a task of this kind. A mistake that names no key is reported at the first.
   */
  public List<TaskKey> keys() {
    return keys;
  }

  /** Whether the problem is the answer, so that students must not see it. */
  public boolean hidesProblem() {
    return keys.contains(TaskKey.HIDDEN_SYSTEM);
  }

  public List<String> keyNames() {
    return keys.stream().map(TaskKey::name).toList();
  }

  /**
   * The task. Nothing is solved yet.
   *
   * @throws TaskException if what is given does not fit this kind
   */
  public Task task(Given given) {
    return constructor.apply(given);
  }
}
