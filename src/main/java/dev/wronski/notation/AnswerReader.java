package dev.wronski.notation;

import dev.wronski.api.Internal;
import dev.wronski.notation.claim.FinalClaim;
import dev.wronski.notation.claim.PartNames;
import dev.wronski.notation.statement.UnbracedCases;
import dev.wronski.notation.text.OperatorSpellings;
import dev.wronski.notation.text.Readings;
import dev.wronski.notation.text.Remainders;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads an answer to a problem, in every way that it could be meant. */
public final class AnswerReader {
  private final Readings<Reading> readings;

  /**
   * Reads the answer in the usual way.
   *
   * @throws UnreadableException if the text is malformed or beyond a limit
   */
  public AnswerReader(ReadProblem read, String text) {
    this(read, text, false);
  }

  private AnswerReader(ReadProblem read, String text, boolean levelCurves) {
    Problem problem = read.problem();
    Scope scope = Scope.ofAnswer(problem, problem.unknown(), problem.variable());
    Source marked = Remainders.marked(text, scope.known());
    boolean stepsByName =
        scope.hasSteps()
            && !scope.declares("u")
            && scope.known().stream().noneMatch(name -> name.matches("[uH].*"));
    Source unified =
        Spellings.unify(
            stepsByName ? OperatorSpellings.withArguments(marked, scope.variable()) : marked);
    Source source = UnbracedCases.braced(PartNames.lettered(unified, problem), scope);
    readings =
        new Readings<>(source, choices -> FinalClaim.read(source, read, choices, levelCurves));
  }

  /**
   * Reads a first integral F(x, y), with or without its "= C", as the equation of its level curves.
   */
  @Internal
  public static AnswerReader ofLevelCurves(ReadProblem read, String text) {
    return new AnswerReader(read, text, true);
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
