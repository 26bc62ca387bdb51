package dev.wronski.course.task;

import static dev.wronski.algebra.Function.EXP;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.series.Centre;
import dev.wronski.notation.Notation;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.quantity.AsymptoticSteps;
import dev.wronski.solve.transseries.FormalBasis;
import dev.wronski.solve.transseries.FormalSolution;
import dev.wronski.solve.transseries.Transseries;
import dev.wronski.verify.series.AsymptoticFamily;
import dev.wronski.verify.series.AsymptoticKey;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The first terms of an asymptotic series at 0 or at infinity: of a power series solution, or for a
 * homogeneous linear equation of an exponential times a series. Any of the equation's families is
 * right, unless the exercise names the leading term.
 */
final class AsymptoticTask extends Task {
  private static final int USUAL_TERMS = 3;
  private static final int MOST_TERMS = 20;
  private static final int SPARE_TERMS = 6;
  private static final int MOST_POWERS = 100;

  private final Centre centre;
  private final int terms;
  private final Optional<Expr> leading;
  private final boolean linear;

  AsymptoticTask(Given given) {
    super(given);
    refuseConditions("asymptotic");
    centre =
        given.formula("about").isPresent()
            ? given.centre()
            : Centre.infinity(equation().variable());
    if (centre.point().filter(point -> !point.isZero()).isPresent()) {
      throw TaskException.at("about", "An asymptotic series is about 0 or infinity.");
    }
    terms = given.whole("terms", 1, MOST_TERMS, USUAL_TERMS);
    leading = given.formula("leading");
    linear = LinearEquation.of(equation()).filter(LinearEquation::isHomogeneous).isPresent();
  }

  @Override
  public Sentence instruction() {
    return Sentence.of(
        "Find {} as {} tends to {}{}.",
        linear
            ? "a formal solution, an exponential times a series of powers,"
            : "an asymptotic series of powers for a solution",
        equation().variable(),
        centre.point().isPresent() ? "0" : "infinity",
        leading
            .map(
                term ->
                    Sentence.of(
                        linear && term.canonical().is(EXP)
                            ? ", the one with the factor {}"
                            : ", the one that starts with {}",
                        term))
            .orElse(Sentence.of("")));
  }

  @Override
  public Optional<Sentence> demand() {
    return Optional.of(
        terms == 1
            ? Sentence.of("Give its first term.")
            : Sentence.of(
                "Give the first {} terms of the series that are not zero, with exact coefficients.",
                terms));
  }

  @Override
  Key solve() {
    Optional<Transseries.Found> found =
        linear ? Optional.empty() : Optional.of(transseries(terms + SPARE_TERMS));
    Symbol x = equation().variable();
    List<AsymptoticFamily> all =
        found.map(powers -> AsymptoticSteps.families(powers, x)).orElseGet(this::formalBasis);
    Predicate<AsymptoticFamily> checkable =
        family -> family.isCheckable(equation().parameters(), terms);
    List<AsymptoticFamily> families =
        all.stream()
            .filter(checkable)
            .filter(
                family ->
                    leading
                        .map(
                            term ->
                                family.hasFirstTerm(term)
                                    || (linear && family.hasExponential(term)))
                        .orElse(true))
            .toList();
    if (families.isEmpty()) {
      throw leading.isPresent() && all.stream().anyMatch(checkable)
          ? TaskException.at(
              "leading",
              "No series starts so. They start with: "
                  + all.stream()
                      .map(family -> Notation.TEXT.print(family.shown(1, false)))
                      .collect(Collectors.joining("; "))
                  + ".")
          : TaskException.unsolved(
              "No series of powers with so many terms and without free constants was found.");
    }
    boolean complete =
        leading.isPresent()
            || (families.size() == all.size()
                && found.stream().allMatch(powers -> powers.outside().isEmpty()));
    AsymptoticKey key =
        new AsymptoticKey(equation(), centre, families, complete, terms, leading, linear);
    List<Sentence.Formula> answer =
        families.stream()
            .map(family -> Sentence.Formula.equal(equation().unknown(), family.shown(terms, true)))
            .toList();
    return new Key(
        new Solution(
            new AsymptoticSteps(equation(), centre).of(families.get(0), terms, found),
            List.of(
                new Step(
                    Sentence.of(
                        answer.size() == 1
                            ? "Asymptotic series"
                            : "Asymptotic series; any one will do"),
                    answer)),
            List.of(Sentence.of("The series is formal and may diverge.")),
            Sentence.of(
                "Substituted back by exact algebra: the residual vanishes to the order that the"
                    + " terms allow."),
            Notation.PLAIN.print(families.get(0).shown(terms, true))),
        exactly(typed -> key.mark(typed.formulas())));
  }

  private Transseries.Found transseries(int length) {
    Transseries result =
        wronski.transseries(
            equation(), new Transseries.Request(centre.point().isEmpty(), length, 1));
    if (result instanceof Transseries.Found found) {
      return found;
    }
    throw result instanceof Transseries.Unsolved unsolved
        ? TaskException.unsolved(unsolved.reason())
        : TaskException.outOfTime();
  }

  /** A formal basis is cut at a power, so it is lengthened until it has enough terms. */
  private List<AsymptoticFamily> formalBasis() {
    for (int powers = terms + SPARE_TERMS; ; powers *= 2) {
      FormalBasis basis = wronski.formalBasis(equation(), centre, powers);
      if (basis.members().isEmpty()) {
        throw TaskException.unsolved("No formal basis was found: " + basis.obstacle() + ".");
      }
      if (powers > MOST_POWERS
          || basis.members().stream()
              .map(FormalSolution::series)
              .allMatch(series -> series.isExact() || series.terms().size() > terms + 2)) {
        return AsymptoticSteps.families(basis, equation().variable());
      }
    }
  }
}
