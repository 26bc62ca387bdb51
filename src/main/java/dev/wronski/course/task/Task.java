package dev.wronski.course.task;

import dev.wronski.Graphs;
import dev.wronski.SystemGraphs;
import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.algebra.series.NoSeriesException;
import dev.wronski.api.Internal;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.ReadSystem;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.statement.FormulaList;
import dev.wronski.notation.statement.Words;
import dev.wronski.notation.text.Scope;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.plot.Figure;
import dev.wronski.plot.Plot;
import dev.wronski.problem.Computed;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.identity.Comparison;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One question with all its numbers filled in. It is solved when that is first needed, and may be
 * shared between threads.
 */
public abstract class Task {

  final Given given;
  final Wronski wronski;
  private final ReentrantLock solving = new ReentrantLock();
  private @Nullable Key key;
  private volatile @Nullable TaskException failure;

  Task(Given given) {
    this.given = given;
    this.wronski = given.wronski();
  }

  /** The task of solving a problem that no sheet holds. */
  public static Task solving(ReadProblem problem, Wronski wronski) {
    return solving(problem.system(), wronski);
  }

  /** Likewise, for any number of unknowns. */
  @Internal
  public static Task solving(ReadSystem problem, Wronski wronski) {
    return new SolveTask(Given.of(problem, wronski, Map.of()), false);
  }

  /** The task of finding and classifying the equilibria of a problem that no sheet holds. */
  @Internal
  public static Task equilibria(ReadSystem problem, Wronski wronski) {
    return new EquilibriaTask(Given.of(problem, wronski, Map.of("classify", "true")));
  }

  /** What to do, for an exercise that has no text of its own. */
  public abstract Sentence instruction();

  /** What the marking demands beyond that. It is shown with any text, so that a mark is fair. */
  public Optional<Sentence> demand() {
    return Optional.empty();
  }

  /** What the author should know of a task that is solved, but may not be what was meant. */
  @Internal
  public Optional<String> caution() {
    return Optional.empty();
  }

  /** Whether every answer goes to review, since only a person can mark it. */
  @Internal
  public boolean needsAPerson() {
    return false;
  }

  /** The problem or the function, as it was read. It is blank if the task has neither. */
  public Prose.Formula statement() {
    return Prose.Formula.printed(
        notation -> system().map(read -> read.asTyped(notation)).orElse(""));
  }

  /** The numbers of its keys that the author has written as decimals. */
  @Internal
  public final Set<Rational> decimals() {
    return given.decimals();
  }

  /** The equation, unless the task has none or has a system. */
  public final Optional<ReadProblem> problem() {
    return given.problem();
  }

  /** The problem, of any number of unknowns, unless the task has none. */
  @Internal
  public final Optional<ReadSystem> system() {
    return given.system();
  }

  /**
   * The worked solution.
   *
   * @throws TaskException if there is none
   */
  public final Solution solution() {
    return key().solution();
  }

  /** A plot of the solution, if it has one. */
  public final Optional<Plot> plot(Optional<Graphs.Span> span) {
    try {
      return problem()
          .flatMap(
              read ->
                  key()
                      .plot()
                      .apply(
                          wronski
                              .graphs(read.problem(), span)
                              .styled(DecimalPrint.forSolutionOf(read.system())::of)));
    } catch (IllegalArgumentException nothingToDraw) {
      return Optional.empty();
    }
  }

  /** The picture of a solved task, if it has one: its plot, or else a figure of another kind. */
  @Internal
  public final Optional<Figure> figure(Optional<Graphs.Span> span) {
    try {
      return plot(span)
          .map(Figure.class::cast)
          .or(
              () ->
                  key()
                      .figure()
                      .map(drawing -> drawing.apply(new SystemGraphs(wronski, general(), span))));
    } catch (IllegalArgumentException nothingToDraw) {
      return Optional.empty();
    }
  }

  /**
   * Whether a solved task has no figure but its {@link #plot}, which a direction field can carry.
   */
  @Internal
  public final boolean plotsACurve() {
    return key().figure().isEmpty();
  }

  /** Whether an answer lists equilibria, so that a picture must not mark them. */
  @Internal
  public final boolean asksForEquilibria() {
    return this instanceof EquilibriaTask;
  }

  /** Marks a typed answer. Whatever goes wrong gives a mark that needs a person, never a grade. */
  public final Mark check(String answer) {
    try {
      return marked(answer);
    } catch (UnreadableException malformed) {
      return Mark.of(Comparison.unreadable(malformed.withCaret()));
    } catch (TaskException unsolved) {
      return Mark.of(Comparison.undecided("Wronski has not solved this exercise itself"));
    } catch (NoSeriesException
        | UndefinedException
        | IndeterminateException
        | NotRealException undefined) {
      return Mark.of(
          Comparison.undecided(
              "part of it is undefined, or is not of the form that was asked for"));
    }
  }

  /**
   * How an answer is read. Nothing is solved or checked.
   *
   * @throws UnreadableException if it cannot be read
   */
  public final Prose.Formula preview(String answer) {
    return Words.sayNone(answer) ? new Prose.Formula("\\text{none}", "none") : reading(answer);
  }

  /**
   * Forgets that the task was not solved, so that it is tried again when next needed. A failure is
   * otherwise kept, though it may be due to a busy machine.
   */
  @Internal
  public final void retryIfUnsolved() {
    TaskException known = failure;
    if (known != null && known.isUnsolved()) {
      failure = null;
    }
  }

  abstract Key solve();

  /** What an answer that was marked incorrect claims, if a later part can build on that. */
  Optional<Premise> premise(String answer) {
    return Optional.empty();
  }

  /**
   * This task with a student's formulas for the unknowns in place of the solution. It is empty
   * unless the task asks for something that is read off the solution.
   */
  Optional<Task> onSolution(List<Expr> formulas) {
    return Optional.empty();
  }

  /** What the letters of an answer stand for. */
  Scope scope() {
    return Scope.of(Scope.Part.ANSWER, general().variable(), general().parameters());
  }

  Prose.Formula reading(String answer) {
    return Prose.Formula.printed(FormulaList.read(answer, scope()).usual()::readAs);
  }

  /** The marking by a comparison that wants exact numbers, and says so where decimals are wrong. */
  final Function<String, Mark> exactly(Function<FormulaList, Comparison> comparison) {
    return answer -> new Typed(answer, scope()).mark(comparison, true);
  }

  Mark marked(String answer) {
    Key solved = key();
    return wronski.within(
        () -> solved.marking().apply(answer), why -> Mark.of(Comparison.undecided(why)));
  }

  final ReadProblem read() {
    return given.problem().orElseThrow();
  }

  final GeneralProblem general() {
    return system().orElseThrow().problem();
  }

  /** The problem of a task that takes only one equation. */
  final Problem equation() {
    return read().problem();
  }

  /**
   * What a computation found.
   *
   * @throws TaskException if it gave up or ran out of time
   */
  static <T> T result(Computed<T> computed) {
    return computed
        .found()
        .orElseThrow(
            () ->
                computed instanceof Computed.GaveUp<T> stopped
                    ? TaskException.unsolved(stopped.reason())
                    : TaskException.outOfTime());
  }

  final void refuseConditions(String task) {
    if (!equation().conditions().isEmpty()) {
      throw TaskException.at(
          "problem", "The task '" + task + "' takes an equation without conditions.");
    }
  }

  /** One thread solves. The others wait for it, but only until their own time is up. */
  final Key key() {
    try {
      solving.lockInterruptibly();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
    try {
      TaskException known = failure;
      if (known != null) {
        throw known;
      } else if (key == null) {
        key = attempt();
      }
      return key;
    } finally {
      solving.unlock();
    }
  }

  private Key attempt() {
    try {
      return solve();
    } catch (TaskException unsolved) {
      throw kept(unsolved);
    } catch (IllegalArgumentException unfit) {
      throw kept(TaskException.at("problem", String.valueOf(unfit.getMessage())));
    } catch (NoSeriesException | LimitExceededException stopped) {
      throw kept(TaskException.unsolved("It is beyond the method: " + stopped.getMessage() + "."));
    }
  }

  private TaskException kept(TaskException cause) {
    failure = cause;
    return cause;
  }
}
