package dev.wronski.notation;

import dev.wronski.api.Internal;
import dev.wronski.notation.claim.FinalClaim;
import dev.wronski.notation.claim.PartNames;
import dev.wronski.notation.claim.SystemClaim;
import dev.wronski.notation.statement.UnbracedCases;
import dev.wronski.notation.text.OperatorSpellings;
import dev.wronski.notation.text.Readings;
import dev.wronski.notation.text.Remainders;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import dev.wronski.notation.text.VectorSpellings;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reads an answer to a problem, in every way that it could be meant. */
public final class AnswerReader {
  private final Readings<Reading> readings;

  /**
   * Reads the answer in the usual way.
   *
   * @throws UnreadableException if the text is malformed or beyond a limit
   */
  public AnswerReader(ReadProblem read, String text) {
    this(scalar(read, text, false));
  }

  /**
   * The same for a problem that may be a system. Each solution then has an equation for every
   * unknown, in their order.
   */
  @Internal
  public AnswerReader(ReadSystem read, String text) {
    this(read.scalar().map(one -> scalar(one, text, false)).orElseGet(() -> system(read, text)));
  }

  private AnswerReader(Readings<Reading> readings) {
    this.readings = readings;
  }

  private static Readings<Reading> scalar(ReadProblem read, String text, boolean levelCurves) {
    Source source =
        spelled(
            read.problem().general(),
            text,
            same -> same,
            unified -> PartNames.lettered(unified, read.problem()));
    return new Readings<>(source, choices -> FinalClaim.read(source, read, choices, levelCurves));
  }

  /** The (0,5) of an answer is a vector, and else a number. */
  private static Readings<Reading> system(ReadSystem read, String text) {
    try {
      return system(read, text, false);
    } catch (UnreadableException asVectors) {
      try {
        return system(read, text, true);
      } catch (UnreadableException asNumbers) {
        throw asVectors;
      }
    }
  }

  private static Readings<Reading> system(ReadSystem read, String text, boolean decimalCommas) {
    Source source =
        spelled(
            read.problem(),
            text,
            typed -> VectorSpellings.asCalls(typed, decimalCommas),
            same -> same);
    return new Readings<>(source, choices -> SystemClaim.read(source, read, choices));
  }

  private static Source spelled(
      GeneralProblem problem,
      String text,
      UnaryOperator<Source> vectors,
      UnaryOperator<Source> parts) {
    Scope scope = Scope.ofAnswer(problem, problem.symbols(), problem.variable());
    Source marked = Remainders.marked(text, scope.known());
    boolean stepsByName =
        scope.hasSteps()
            && !scope.declares("u")
            && Stream.concat(scope.known().stream(), scope.unknowns().stream())
                .noneMatch(name -> name.matches("[uH].*"));
    Source unified =
        Spellings.unify(
            stepsByName ? OperatorSpellings.withArguments(marked, scope.variable()) : marked,
            vectors);
    return UnbracedCases.braced(parts.apply(unified), scope);
  }

  /**
   * Reads a first integral F(x, y), with or without its "= C", as the equation of its level curves.
   */
  @Internal
  public static AnswerReader ofLevelCurves(ReadProblem read, String text) {
    return new AnswerReader(scalar(read, text, true));
  }

  /** All the readings, for a task that compares them itself. */
  @Internal
  public Readings<Reading> readings() {
    return readings;
  }

  /** The reading that the rules of precedence give. */
  public Reading usual() {
    return readings.usual();
  }

  /** The other readings, the likelier first. */
  public List<Reading> others() {
    Map<List<Equation>, Reading> others = new LinkedHashMap<>();
    for (Readings.Other<Reading> other : readings.others()) {
      Reading way = other.value();
      others.putIfAbsent(
          way.branches(),
          new Reading(
              way.branches(),
              way.decimals(),
              other.slip(),
              way.restrictions(),
              way.remarks(),
              way.leftovers()));
    }
    others.remove(usual().branches());
    return List.copyOf(others.values());
  }

  /** Whether the readings cover every plausible way; they do unless the doubts are very many. */
  public boolean isExhaustive() {
    return readings.isExhaustive();
  }

  /** A note for each place that can plausibly be read in two ways. */
  public List<Sentence> notes() {
    return readings.notes();
  }
}
