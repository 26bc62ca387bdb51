package dev.wronski.cli.mathematics;

import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.Wronski;
import dev.wronski.algebra.Symbol;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.solve.laplace.LaplaceMethods;
import dev.wronski.solve.laplace.TransferFunction;
import java.util.Optional;

/** The transfer function and the impulse response, as part of the reply of {@code solve}. */
record TransferReport(TransferFunction transfer, Symbol t) {
  /** There is one for a problem that the Laplace transform has solved. */
  static Optional<TransferReport> of(Wronski wronski, Problem problem, Outcome outcome) {
    Outcome shown =
        outcome instanceof Outcome.Unsolved unsolved && unsolved.indirect().isPresent()
            ? unsolved.indirect().get()
            : outcome;
    return shown instanceof Outcome.Solved solved && solved.method().equals(LaplaceMethods.NAME)
        ? wronski
            .within(() -> TransferFunction.of(problem), why -> Optional.<TransferFunction>empty())
            .map(found -> new TransferReport(found, problem.variable()))
        : Optional.empty();
  }

  void write(JsonObject json) {
    json.put("transferFunction", transfer.image())
        .put("impulseResponse", transfer.impulseResponse());
  }

  void print(Page page) {
    page.say(
        "The transfer function is {}, and the impulse response is {} for {}.",
        transfer.image(),
        transfer.impulseResponse(),
        Formula.of(t, Relation.AT_LEAST, ZERO));
  }
}
