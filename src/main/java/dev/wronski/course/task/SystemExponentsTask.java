package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.notation.text.Scope;
import dev.wronski.problem.Computed;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.quantity.CharacteristicRoots;
import dev.wronski.verify.identity.RootSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The eigenvalues of a linear system. A repeated one may be given once. */
final class SystemExponentsTask extends Task {
  private final OperatorMatrix linear;

  SystemExponentsTask(Given given) {
    super(given);
    linear =
        OperatorMatrix.of(general())
            .filter(OperatorMatrix::hasConstantCoefficients)
            .orElseThrow(
                () ->
                    TaskException.at(
                        "problem",
                        "A system has eigenvalues only if it is linear, with constant"
                            + " coefficients."));
    if (given.formula("about").isPresent() || given.word("about").isPresent()) {
      throw TaskException.at("about", "The eigenvalues of a system take no 'about'.");
    }
  }

  @Override
  public Sentence instruction() {
    return Sentence.of("Find the eigenvalues of the system.");
  }

  /** For masses on springs, books also call the squares of these numbers eigenvalues. */
  @Override
  public Optional<Sentence> demand() {
    Symbol r = Symbol.of("lambda");
    return Optional.of(
        general().order() > linear.size()
            ? Sentence.of(
                "Give exactly every {} for which a solution of the homogeneous system has the"
                    + " factor {}, with commas between.",
                r,
                Function.EXP.of(r.times(general().variable())))
            : Sentence.of("Give every eigenvalue exactly, with commas between."));
  }

  @Override
  Key solve() {
    CharacteristicRoots found = result(wronski.compute(this::roots));
    Sentence evidence =
        ReadingTask.confirmed(
            "Their factors multiply to the characteristic polynomial", found.evidence());
    List<Expr> distinct = found.values().stream().distinct().toList();
    Step roots =
        new Step(
            Sentence.of("Solve this equation. A repeated root is listed as often as it occurs."),
            named(found, found.values()));
    return new Key(
        new Solution(
            ReadingTask.followed(found.equation().steps(), Stream.of(roots)),
            List.of(new Step(Sentence.of("Eigenvalues"), named(found, distinct))),
            List.of(),
            evidence,
            distinct.stream().map(Notation.PLAIN::print).collect(Collectors.joining(", "))),
        exactly(Typed.known(scope(), new RootSet(distinct, "the characteristic equation")::with)));
  }

  private Computed<CharacteristicRoots> roots() {
    try {
      return new Computed.Found<>(CharacteristicRoots.of(linear));
    } catch (DeadEndException stuck) {
      return new Computed.GaveUp<>(
          Sentence.of("The eigenvalues were not found: {}.", String.valueOf(stuck.getMessage())));
    }
  }

  private static List<Sentence.Formula> named(CharacteristicRoots found, List<Expr> values) {
    return values.stream()
        .map(value -> Sentence.Formula.equal(found.equation().letter(), value))
        .toList();
  }

  @Override
  Scope scope() {
    return Scope.of(Scope.Part.NUMBERS, general().variable(), general().parameters());
  }
}
