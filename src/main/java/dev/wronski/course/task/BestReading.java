package dev.wronski.course.task;

import dev.wronski.algebra.Symbol;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.AnswerReader;
import dev.wronski.notation.Notation;
import dev.wronski.notation.Reading;
import dev.wronski.notation.points.PointList;
import dev.wronski.notation.text.Readings;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.verify.Verdict;
import dev.wronski.verify.identity.Comparison;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Marks an answer by the best of its readings. One that supposes a slip earns no mark, but prevents
 * a wrong one.
 *
 * @param form brings a reading to the form in which it is shown and compared
 * @param printer prints a reading back
 */
record BestReading<T>(
    Readings<T> readings, UnaryOperator<T> form, BiFunction<T, Notation, String> printer) {

  static BestReading<PointList> ofPoints(
      String answer, List<Symbol> coordinates, GeneralProblem problem) {
    return new BestReading<>(
        PointList.read(answer, coordinates, problem), UnaryOperator.identity(), PointList::readAs);
  }

  static BestReading<Reading> ofSolutions(AnswerReader reader) {
    return new BestReading<>(reader.readings(), UnaryOperator.identity(), Reading::readAs);
  }

  Prose.Formula readAs() {
    return printed(form.apply(readings.usual()));
  }

  private Prose.Formula printed(T reading) {
    return Prose.Formula.printed(notation -> printer.apply(reading, notation));
  }

  Mark mark(Function<T, Comparison> comparison) {
    T usual = form.apply(readings.usual());
    T chosen = usual;
    Comparison best = comparison.apply(usual);
    for (Readings.Other<T> other :
        best.verdict() == Verdict.CORRECT ? List.<Readings.Other<T>>of() : readings.others()) {
      T reading = form.apply(other.value());
      Comparison found = comparison.apply(reading);
      if (other.slip()) {
        found =
            found.verdict() == Verdict.CORRECT
                ? Comparison.undecided(
                    "as typed it is not right, but with more brackets it might be")
                : best;
      }
      if (!best.or(found).equals(best)) {
        best = found;
        chosen = other.slip() ? usual : reading;
      }
    }
    if (best.verdict() == Verdict.INCORRECT && !readings.isExhaustive()) {
      return Mark.of(Comparison.undecided("it can be read in too many ways to try them all"))
          .readAs(readAs());
    }
    return Mark.of(best).readAs(printed(chosen)).with(readings.notes());
  }
}
