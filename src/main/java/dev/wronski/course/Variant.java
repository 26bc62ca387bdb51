package dev.wronski.course;

import dev.wronski.Graphs;
import dev.wronski.SystemGraphs;
import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.api.Internal;
import dev.wronski.course.cache.Recent;
import dev.wronski.course.page.Prose;
import dev.wronski.course.task.Award;
import dev.wronski.course.task.DecimalPrint;
import dev.wronski.course.task.EarlierAnswer;
import dev.wronski.course.task.FollowThrough;
import dev.wronski.course.task.Mark;
import dev.wronski.course.task.Solution;
import dev.wronski.course.task.Task;
import dev.wronski.course.task.TaskException;
import dev.wronski.course.task.TaskKind;
import dev.wronski.course.variant.Passages;
import dev.wronski.course.variant.Template;
import dev.wronski.notation.ReadProblem;
import dev.wronski.plot.Figure;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** An exercise with numbers for its parameters: what one student is asked. */
public final class Variant {
  private final Exercise exercise;
  private final long number;
  private final Map<Symbol, Expr> values;
  private final Task task;
  private final Optional<Graphs.Span> range;
  private final Passages stem;
  private final Passages authored;
  private final Prose choices;
  private final Recent<String, Optional<String>> insets = new Recent<>(2);
  private final Recent<Boolean, Passages> own = new Recent<>(1);

  @Internal
  public Variant(
      Exercise exercise,
      long number,
      Map<Symbol, Expr> values,
      Task task,
      Optional<Graphs.Span> range,
      Passages stem,
      Passages authored,
      Prose choices) {
    this.exercise = exercise;
    this.number = number;
    this.values = values;
    this.task = task;
    this.range = range;
    this.stem = stem;
    this.authored = authored;
    this.choices = choices;
  }

  public Exercise exercise() {
    return exercise;
  }

  /** Which combination of the parameters' values this is, from 0. */
  public long number() {
    return number;
  }

  /** The values of the parameters, as in "a = 2, b = -1"; empty if there are none. */
  public String values() {
    return Template.describe(values);
  }

  /** What solves it and marks answers. */
  public Task task() {
    return task;
  }

  /** What to do, the problem as it was read, and what the marking demands. Nothing is solved. */
  public Prose question() {
    return stem.then(own()).question();
  }

  public List<Prose> hints() {
    return stem.then(authored).hints();
  }

  /** What its author says before the steps of the worked solution; usually nothing. */
  @Internal
  public Prose explanation() {
    return stem.then(authored).explanation();
  }

  /** The start of the question and the hints that a part shares with the others of its exercise. */
  @Internal
  public Passages stem() {
    return stem;
  }

  /** The rest of the question and of the hints. */
  @Internal
  public Passages own() {
    return own.get(
        true, () -> new Passages(ownQuestion(), authored.hints(), authored.explanation()));
  }

  /** The question as it is printed after the part before it, without their stem. */
  @Internal
  public Prose questionInTurn() {
    return exercise.name().isLaterPart() ? own().question() : question();
  }

  /**
   * Whether students are to set the problem up, here or in another part, and so must not see it.
   */
  @Internal
  public boolean hidesProblem() {
    return exercise.template().modelledIn().isPresent();
  }

  private Sentence inDecimals(Sentence sentence) {
    return DecimalPrint.forQuestion(task.decimals()).of(sentence);
  }

  private Sentence instruction() {
    TaskKind kind = exercise.template().kind();
    return exercise
        .template()
        .modelledIn()
        .filter(part -> !kind.hidesProblem())
        .map(
            part ->
                kind == TaskKind.SOLVE
                    ? Sentence.of("Solve your model from part ({}).", part.letter())
                    : Sentence.of(
                        "Use your model from part ({}). {}", part.letter(), task.instruction()))
        .orElseGet(task::instruction);
  }

  private Prose ownQuestion() {
    Prose.Formula statement = task.statement();
    boolean isStated = !statement.text().isEmpty() && exercise.template().statesProblem();
    return Prose.join(
        List.of(
            authored.question().isEmpty()
                ? Prose.of(inDecimals(instruction()))
                : authored.question(),
            isStated ? Prose.of(statement) : Prose.NONE,
            choices.isEmpty()
                ? task.demand().map(this::inDecimals).map(Prose::of).orElse(Prose.NONE)
                : Prose.join(
                    List.of(choices, Prose.of("Choose one, by its letter or its words.")))));
  }

  /**
   * The worked solution.
   *
   * @throws SheetException with the line and the cause, if there is none
   */
  public Solution solution() {
    try {
      Solution exact = task.solution();
      return task.system().map(read -> DecimalPrint.forSolutionOf(read).of(exact)).orElse(exact);
    } catch (TaskException failure) {
      throw refusal(failure);
    }
  }

  /**
   * The direction field, if the sheet asks for one. It shows no solution.
   *
   * @throws SheetException if it cannot be drawn
   */
  public Optional<Figure> questionFigure() {
    return exercise.template().showsField()
        ? Optional.of(
            field(
                () ->
                    withoutProblem(
                        new SystemGraphs(wronski(), task.system().orElseThrow().problem(), range)
                            .field())))
        : Optional.empty();
  }

  /**
   * A plot of the solution, if there is one; over the direction field if the sheet asks for that.
   */
  public Optional<Figure> solutionFigure() {
    if (!exercise.template().showsPlot()) {
      return questionFigure();
    }
    Optional<Problem> underField =
        task.problem()
            .map(ReadProblem::problem)
            .filter(
                problem ->
                    exercise.template().showsField() && problem.order() == 1 && task.plotsACurve());
    return underField.isEmpty()
        ? task.figure(range)
        : Optional.of(
            field(
                () ->
                    wronski()
                        .graphs(underField.get(), range)
                        .solvedField(span -> task.plot(Optional.of(span)))));
  }

  /** The question's figure as SVG for a handout. It is drawn once for all who get this variant. */
  @Internal
  public Optional<String> questionInset() {
    return insets.get("question", () -> questionFigure().map(Figure::inset));
  }

  /** Likewise, the solution's figure. */
  @Internal
  public Optional<String> solutionInset() {
    return insets.get("solution", () -> solutionFigure().map(Figure::inset));
  }

  /** The interval that the sheet gives for plots. */
  public Optional<Graphs.Span> range() {
    return range;
  }

  /** A failure of this variant, at its line in the sheet. */
  SheetException refusal(TaskException failure) {
    return exercise.template().refusal(failure, values, exercise.name());
  }

  /** A picture's title is the problem, which students may have to set up. */
  private Figure withoutProblem(Figure field) {
    return hidesProblem() ? field.titled("The direction field") : field;
  }

  /** An answer to this part, as the later parts of its exercise take it. */
  @Internal
  public EarlierAnswer answered(String answer, Verdict verdict) {
    return new EarlierAnswer(
        exercise.name().letter(), exercise.template().kind(), task, answer, verdict);
  }

  /** What marks an incorrect answer to this part against the student's earlier ones. */
  @Internal
  public FollowThrough followThrough() {
    return new FollowThrough(exercise.template().kind(), task, exercise::credit);
  }

  /**
   * Marks an answer as {@code grade} does.
   *
   * @param parts those before this one
   * @param earlier the student's answers to the first of them; a blank one is no answer
   */
  @Internal
  public Award award(String answer, List<Exercise> parts, List<String> earlier) {
    Mark mark = task.check(answer);
    return mark.mistake()
        .flatMap(own -> followThrough().award(answer, own, answered(parts, earlier)))
        .map(award -> award.readAs(mark.readAs()))
        .orElseGet(() -> Award.of(mark, exercise::credit));
  }

  private List<EarlierAnswer> answered(List<Exercise> parts, List<String> answers) {
    List<EarlierAnswer> all = new ArrayList<>();
    for (int i = 0; i < answers.size(); i++) {
      Variant part = parts.get(i).variant(number);
      String text = answers.get(i);
      if (!text.isBlank()) {
        all.add(part.answered(text, part.task.check(text).verdict()));
      }
    }
    return all;
  }

  private Wronski wronski() {
    return exercise.template().given().wronski();
  }

  private Figure field(Supplier<Figure> drawing) {
    try {
      return drawing.get();
    } catch (IllegalArgumentException unfit) {
      throw refusal(
          TaskException.at("field", "The field cannot be drawn: " + unfit.getMessage() + "."));
    }
  }
}
