package dev.wronski.cli.mathematics;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.Wronski;
import dev.wronski.algebra.Symbol;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.solve.laplace.LaplaceMethods;
import dev.wronski.solve.laplace.SolutionImage;
import dev.wronski.solve.laplace.TransferFunction;
import java.util.List;
import java.util.Optional;

/**
 * What the reply of {@code solve} adds for the Laplace transform: Y(s), and how the input is passed
 * on.
 */
record TransferReport(List<Equation> images, Optional<TransferFunction> transfer, Symbol t) {
  /** There is one for a problem that the Laplace transform has solved. */
  static Optional<TransferReport> of(Wronski wronski, GeneralProblem problem, Outcome outcome) {
    Outcome shown =
        outcome instanceof Outcome.Unsolved unsolved && unsolved.indirect().isPresent()
            ? unsolved.indirect().get()
            : outcome;
    return shown instanceof Outcome.Solved solved && solved.method().equals(LaplaceMethods.NAME)
        ? wronski.within(() -> Optional.of(of(problem, solved)), why -> Optional.empty())
        : Optional.empty();
  }

  private static TransferReport of(GeneralProblem problem, Outcome.Solved solved) {
    return new TransferReport(
        SolutionImage.of(problem, solved.solutions()),
        problem.scalar().flatMap(TransferFunction::of),
        problem.variable());
  }

  void write(JsonObject json) {
    if (images.size() == 1) {
      json.put("transform", images.get(0).right());
    } else if (!images.isEmpty()) {
      json.put("transforms", images);
    }
    transfer.ifPresent(
        found ->
            json.put("transferFunction", found.image())
                .put("impulseResponse", found.impulseResponse()));
  }

  void print(Page page) {
    if (images.size() == 1) {
      page.say("The transform of the solution is {}.", images.get(0).right());
    } else if (!images.isEmpty()) {
      page.say("The transforms are {}.", images);
    }
    transfer.ifPresent(
        found ->
            page.say(
                "The transfer function is {}, and the impulse response is {} for {}.",
                found.image(),
                found.impulseResponse(),
                Formula.of(t, Relation.AT_LEAST, ZERO)));
  }
}
