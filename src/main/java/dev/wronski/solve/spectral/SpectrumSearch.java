package dev.wronski.solve.spectral;

import static dev.wronski.algebra.Constant.PI;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.LinearEquation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Solver;
import dev.wronski.solve.Tried;
import dev.wronski.solve.green.BoundaryProblem;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Poles;
import dev.wronski.verify.spectrum.EigenpairCheck;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Works through the cases of an eigenvalue problem and verifies the result, or else shoots. */
record SpectrumSearch(EigenProblem problem, Precision precision, Solver solver) {
  Computed<Spectrum> run() {
    Tried<Spectrum> byCases = DeadEnds.attempt(this::byCases);
    Tried<Spectrum> tried =
        byCases.result().isPresent()
            ? byCases
            : DeadEnds.attempt(new ShotSpectrum(problem, precision, solver)::find);
    String why =
        byCases
            .obstacle()
            .or(tried::obstacle)
            .orElse(
                "the equation has no general solution that can be taken through the cases, and"
                    + " shooting needs a Sturm-Liouville problem with numbers for all other"
                    + " letters");
    return tried
        .result()
        .<Computed<Spectrum>>map(Computed.Found::new)
        .orElseGet(
            () -> new Computed.GaveUp<>(Sentence.of("The eigenvalues were not found: {}.", why)));
  }

  Optional<Spectrum> byCases() {
    BoundaryProblem boundary = problem.boundary();
    Census census = new Census(problem, precision);
    Map<Symbol, Expr> numbers = new HashMap<>(census.sample());
    numbers.put(problem.letter(), PI);
    Problem numeric = new EigenpairCheck(boundary.problem(), problem.letter()).given(numbers);
    if (LinearEquation.of(numeric)
        .filter(linear -> Poles.isSingularInside(linear, numeric))
        .isPresent()) {
      throw new DeadEndException("the equation has a singular point between the two ends");
    }
    return new PolynomialModes(problem)
        .find(census)
        .or(() -> Regimes.of(problem, solver).map(regimes -> through(regimes, census)))
        .or(() -> new HingedModes(problem, precision, solver).find())
        .map(found -> verified(found, census));
  }

  private Candidates through(Regimes regimes, Census census) {
    List<CaseWork> cases =
        regimes.cases().stream().map(regime -> new CaseWork(problem, regime, precision)).toList();
    List<Modes> families = cases.stream().flatMap(work -> work.families().stream()).toList();
    List<Step> steps = new ArrayList<>(regimes.preparation());
    cases.stream()
        .filter(work -> !new Admission(problem).excludes(work.regime().eigenvalue()))
        .forEach(work -> steps.addAll(work.steps()));
    Sentence completeness =
        census
            .byZeros(problem.boundary().problem(), families, regimes.direction())
            .orElseGet(() -> census.bySigns(cases));
    return new Candidates(families, regimes.direction(), completeness, List.of(), steps);
  }

  private Spectrum verified(Candidates found, Census census) {
    Admission admission = new Admission(problem);
    List<Modes> families =
        found.families().stream().flatMap(family -> admission.of(family).stream()).toList();
    boolean isNumeric = census.sample().isEmpty();
    return new Spectrum(
        problem.letter(),
        problem.asked().unknown(),
        problem.x(),
        problem.index(),
        families,
        isNumeric ? listed(census.entries(families, found.direction()), admission) : List.of(),
        families.stream()
            .map(family -> verified(family, census))
            .reduce(Evidence.PROVED, Evidence::and),
        Sentence.of(
            "The eigenfunctions were substituted back, and {}{}.",
            found.completeness(),
            isNumeric ? "" : ", at sample values of the parameters"),
        Stream.of(found.remarks(), problem.remarks(), admission.remarks())
            .flatMap(List::stream)
            .toList(),
        found.steps());
  }

  private List<Spectrum.Member> listed(List<Census.Entry> entries, Admission admission) {
    return entries.stream()
        .filter(
            entry ->
                !admission.forbids(
                    Rational.of(new BigDecimal(entry.value().toDecimal(Precision.DRAWN_DIGITS)))))
        .limit(Precision.LISTED)
        .map(entry -> new Spectrum.Member(precision.decimal(entry.value()), entry.functions()))
        .toList();
  }

  private Evidence verified(Modes family, Census census) {
    EigenpairCheck check =
        new EigenpairCheck(problem.withAssumed(problem.asked()), problem.letter());
    Finding finding;
    if (family instanceof Modes.Sequence sequence) {
      finding =
          check.sequence(
              sequence.index(), sequence.first(), family.eigenvalue(), family.functions());
    } else if (family instanceof Modes.Implicit implicit) {
      Map<Symbol, Rational> sample = census.sample();
      finding =
          new EigenpairCheck(check.given(sample), problem.letter())
              .atRoots(
                  implicit.root(),
                  census.roots(implicit),
                  family.eigenvalue().substitute(sample),
                  family.functions().get(0).substitute(sample));
    } else {
      finding =
          ((Modes.Single) family)
              .proviso()
              .map(proviso -> check.provided(proviso, family.eigenvalue(), family.functions()))
              .orElseGet(() -> check.single(family.eigenvalue(), family.functions()));
    }
    return DeadEnds.required(finding).evidence();
  }
}
