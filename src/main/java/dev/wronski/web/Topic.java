package dev.wronski.web;

import dev.wronski.Graphs;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Symbol;
import dev.wronski.course.Exercise;
import dev.wronski.course.Sheet;
import dev.wronski.course.Variant;
import dev.wronski.course.page.Prose;
import dev.wronski.course.task.Mark;
import dev.wronski.course.task.Mistake;
import dev.wronski.course.task.Task;
import dev.wronski.notation.UnreadableException;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/** What a request is about: a variant from a sheet, or an equation that the student typed. */
sealed interface Topic {
  Task task();

  Mark check(String answer);

  /** Whether the student is to set the problem up, so that no reply may show it. */
  default boolean hidesProblem() {
    return false;
  }

  /** The interval of its plots, if one is set. */
  Optional<Graphs.Span> range();

  /** A variant, and the position of its exercise. The exercise's id is never used. */
  record FromSheet(long sheet, long exercise, Variant variant) implements Topic {
    private static final int DRAWS = 20;

    /** The variant that the query names. */
    static FromSheet named(Query query, List<Sheet> sheets) {
      Exercise exercise = exercise(query, sheets);
      long number = query.number("variant");
      try {
        return at(query, exercise.variant(number));
      } catch (IllegalArgumentException none) {
        throw Refusal.missing("variant " + number + " of this exercise");
      }
    }

    /** Any variant; if possible, not the one that the student has just had. */
    static FromSheet drawn(Query query, List<Sheet> sheets) {
      Exercise exercise = exercise(query, sheets);
      long last = query.has("unlike") ? query.number("unlike") : -1;
      Variant variant = exercise.anyVariant(ThreadLocalRandom.current());
      for (int draw = 1; draw < DRAWS && variant.number() == last; draw++) {
        variant = exercise.anyVariant(ThreadLocalRandom.current());
      }
      return at(query, variant);
    }

    private static Exercise exercise(Query query, List<Sheet> sheets) {
      return query.pick("exercise", query.pick("sheet", sheets).questions());
    }

    private static FromSheet at(Query query, Variant variant) {
      return new FromSheet(query.number("sheet"), query.number("exercise"), variant);
    }

    /** Tells it apart from every other variant of every sheet. */
    String place() {
      return sheet + "/" + exercise + "/" + variant.number();
    }

    @Override
    public Task task() {
      return variant.task();
    }

    @Override
    public Mark check(String answer) {
      task().retryIfUnsolved();
      return task().check(answer);
    }

    /** The mark after these answers to the parts before it. */
    Mark check(String answer, List<Exercise> parts, List<String> earlier) {
      task().retryIfUnsolved();
      Mark mark = variant.award(answer, parts, earlier).mark();
      return hidesProblem() && mark.verdict() != Verdict.UNREADABLE ? withoutFormulas(mark) : mark;
    }

    /** What is left after a substitution, or a condition that fails, would give the model away. */
    private static Mark withoutFormulas(Mark mark) {
      List<Sentence> feedback =
          mark.feedback().stream()
              .filter(sentence -> sentence.pieces().stream().allMatch(FromSheet::tellsNothing))
              .toList();
      Optional<Sentence> reason =
          mark.mistake()
              .filter(any -> feedback.isEmpty())
              .map(
                  mistake ->
                      Sentence.of(
                          mistake == Mistake.CONDITION_FAILS
                              ? "Your answer solves the equation, but does not meet the conditions."
                              : "Your answer does not fit the problem that the text describes."));
      return new Mark(
          mark.verdict(), mark.mistake(), mark.readAs(), reason.map(List::of).orElse(feedback));
    }

    /** Words, or a mere name such as Q' or Q(0). */
    private static boolean tellsNothing(Sentence.Piece piece) {
      return !(piece instanceof Sentence.Formula formula)
          || formula.sides().stream()
              .allMatch(side -> side instanceof Symbol || side.is(Function.VALUE_AT));
    }

    @Override
    public boolean hidesProblem() {
      return variant.hidesProblem();
    }

    @Override
    public Optional<Graphs.Span> range() {
      return variant.range();
    }
  }

  /** It is never solved, or a student could type in an exercise whose solution is hidden. */
  record Typed(Task task) implements Topic {
    Prose prose() {
      return Prose.join(
          Stream.concat(
                  Stream.of(
                      Prose.of(task.instruction()),
                      Prose.of(task.statement()),
                      task.demand().map(Prose::of).orElse(Prose.NONE)),
                  task.system().orElseThrow().notes().stream().map(Prose::of))
              .toList());
    }

    /** A formula is substituted. Only the claim that there is none would start the solver. */
    @Override
    public Mark check(String answer) {
      return !task.asksForEquilibria() && saysNone(answer)
          ? new Mark(
              Verdict.UNDECIDED,
              Optional.empty(),
              Optional.empty(),
              List.of(
                  Sentence.of(
                      "For an equation of your own, answers are only substituted, and that cannot"
                          + " show that there is no solution.")))
          : task.check(answer);
    }

    private boolean saysNone(String answer) {
      try {
        return task.preview(answer).equals(task.preview("no solution"));
      } catch (UnreadableException malformed) {
        return false;
      }
    }

    @Override
    public Optional<Graphs.Span> range() {
      return Optional.empty();
    }
  }
}
