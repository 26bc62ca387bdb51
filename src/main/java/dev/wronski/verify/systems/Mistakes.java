package dev.wronski.verify.systems;

import static dev.wronski.verify.systems.Hint.Kind.SWAPPED;
import static dev.wronski.verify.systems.Hint.Kind.WRONG_PART;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.LinearSystem;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.notation.claim.LetterRoles;
import dev.wronski.numeric.IndeterminateException;
import dev.wronski.problem.Candidate;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.OperatorMatrix;
import dev.wronski.problem.Remainder;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Reason;
import dev.wronski.verify.Verifier;
import dev.wronski.verify.sampling.Branch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for the mistake behind a wrong answer to a system. An answer that is linear in its
 * constants is X₀ + C₁X₁ + … + CₖXₖ, and each of these parts is put to the verifier by itself.
 */
public final class Mistakes {
  private static final int MOST_TO_SWAP = 4;
  private static final int MOST_NAMED = 3;

  /** With C2 before C10. */
  private static final Comparator<Symbol> BY_NAME =
      Comparator.comparing((Symbol letter) -> letter.name().length()).thenComparing(Symbol::name);

  private final GeneralProblem problem;
  private final List<Expr> formulas;
  private final List<Symbol> constants;

  private Mistakes(GeneralProblem problem, List<Equation> formulas) {
    this.problem = problem;
    this.formulas = formulas.stream().map(formula -> formula.right().canonical()).toList();
    this.constants =
        LetterRoles.foreign(new Tuple(formulas.stream().map(Equation::right).toList()), problem)
            .stream()
            .sorted(BY_NAME)
            .toList();
  }

  /** What a teacher would add to the verifier's account of the fault. It may be nothing. */
  public static List<Sentence> behind(
      Reason reason, GeneralProblem problem, List<Equation> answer) {
    try {
      return Branch.formulas(problem, answer)
          .filter(
              formulas -> formulas.stream().noneMatch(each -> each.right().anyMatch(Remainder::is)))
          .flatMap(formulas -> new Mistakes(problem, formulas).behind(reason))
          .stream()
          .toList();
    } catch (LimitExceededException | UndefinedException | IndeterminateException beyondReach) {
      return List.of();
    }
  }

  private Optional<Sentence> behind(Reason reason) {
    return switch (reason) {
      case NOT_A_SOLUTION ->
          OperatorMatrix.of(problem)
              .map(this::ofParts)
              .orElseGet(() -> swapped().stream())
              .min(Comparator.comparing(Hint::kind))
              .map(Hint::sentence);
      case CONDITION_FAILS -> swapped().map(Hint::sentence);
      case TOO_FEW_CONSTANTS, DEPENDENT_CONSTANTS ->
          OperatorMatrix.of(problem)
              .filter(system -> problem.conditions().isEmpty() && isLinear())
              .flatMap(this::missingModes);
      case MISSES_FORCING -> Optional.empty();
    };
  }

  /**
   * Whether the verifier passes these components.
   *
   * @throws LimitExceededException if it cannot tell, since a hint must not rest on a guess
   */
  static boolean solves(GeneralProblem problem, List<Expr> components) {
    Equation[] formulas =
        IntStream.range(0, components.size())
            .mapToObj(i -> new Equation(problem.symbols().get(i), components.get(i)))
            .toArray(Equation[]::new);
    Finding finding = new Verifier(problem).solves(Candidate.smooth(formulas));
    if (finding instanceof Finding.Open open) {
      throw new LimitExceededException(open.why());
    }
    return finding instanceof Finding.Holds;
  }

  private Optional<Hint> swapped() {
    for (int j = 1; j < formulas.size() && formulas.size() <= MOST_TO_SWAP; j++) {
      for (int i = 0; i < j; i++) {
        List<Expr> exchanged = new ArrayList<>(formulas);
        Collections.swap(exchanged, i, j);
        if (solves(problem, exchanged)) {
          return Optional.of(
              Hint.of(
                  SWAPPED,
                  "Check whether you have swapped the components {} and {}.",
                  problem.symbols().get(i),
                  problem.symbols().get(j)));
        }
      }
    }
    return Optional.empty();
  }

  private Stream<Hint> ofParts(OperatorMatrix system) {
    if (constants.isEmpty() || !isLinear()) {
      return Stream.concat(swapped().stream(), ofWhole(system));
    }
    FreeSolutions free = new FreeSolutions(system);
    Map<Symbol, List<Expr>> columns = columns();
    List<Symbol> wrong =
        constants.stream().filter(c -> !free.include(requireNonNull(columns.get(c)))).toList();
    if (wrong.isEmpty()) {
      return Stream.of(
          Hint.of(
              WRONG_PART,
              system.isHomogeneous()
                  ? "The terms with {} are right, but the other terms do not solve the system."
                  : "The homogeneous part, with {}, is right, but the particular solution is not.",
              constants));
    }
    List<Sentence> right = whatIsRight(system, wrong);
    Hint plain =
        Hint.of(
            WRONG_PART,
            "The terms with {} do not solve the {}system.",
            wrong,
            system.isHomogeneous() ? "" : "homogeneous ");
    return Stream.of(
            new ConstantHints(withoutConditions(), system, formulas, constants).of(wrong),
            // Where some terms are right as they stand, a swap is an unlikely story.
            right.isEmpty() ? swapped().stream() : Stream.<Hint>empty(),
            modeHints(system, List.copyOf(columns.values())).stream()
                .flatMap(ModeHints::ofWrongModes),
            Stream.of(plain))
        .flatMap(hints -> hints)
        .map(
            hint ->
                new Hint(
                    hint.kind(),
                    Sentence.join(
                        Stream.concat(right.stream(), Stream.of(hint.sentence())).toList())));
  }

  /** The praise that is due although the terms with these constants are wrong. */
  private List<Sentence> whatIsRight(OperatorMatrix system, List<Symbol> wrong) {
    List<Symbol> others = constants.stream().filter(c -> !wrong.contains(c)).toList();
    List<Sentence> right = new ArrayList<>();
    if (others.size() > MOST_NAMED) {
      right.add(Sentence.of("The terms with each constant but {} are right.", wrong));
    } else if (!others.isEmpty()) {
      right.add(Sentence.of("The terms with {} are right.", others));
    }
    if (!system.isHomogeneous() && solves(withoutConditions(), withoutConstants())) {
      right.add(Sentence.of("The particular solution is right."));
    }
    return right;
  }

  /** Without constants to go by, the terms that answer the forcing are known by their rates. */
  private Stream<Hint> ofWhole(OperatorMatrix system) {
    Optional<List<Mode>> forced = Mode.of(system.forcing(), problem.variable());
    Optional<List<Mode>> modes = Mode.of(formulas, problem.variable());
    if (!system.hasConstantCoefficients() || forced.isEmpty() || modes.isEmpty()) {
      return Stream.empty();
    }
    List<Expr> rates = forced.get().stream().map(Mode::rate).toList();
    List<Mode> own = modes.get().stream().filter(mode -> !rates.contains(mode.rate())).toList();
    List<Hint> hints =
        new ModeHints(problem, new FreeSolutions(system), List.of(own)).ofWrongModes().toList();
    return hints.isEmpty() && !own.isEmpty() && !rates.isEmpty()
        ? Stream.of(
            Hint.of(
                WRONG_PART,
                "The terms in {} solve the homogeneous system, but the particular solution is not"
                    + " right.",
                own.stream().flatMap(mode -> mode.functions(0).stream()).distinct().toList()))
        : hints.stream();
  }

  private Optional<Sentence> missingModes(OperatorMatrix system) {
    return modeHints(system, List.copyOf(columns().values()))
        .flatMap(hints -> system.dimension().flatMap(hints::ofMissingModes));
  }

  private GeneralProblem withoutConditions() {
    return problem.with(problem.equations(), List.of());
  }

  private Optional<ModeHints> modeHints(OperatorMatrix system, List<List<Expr>> columns) {
    List<List<Mode>> parts =
        columns.stream().flatMap(column -> Mode.of(column, problem.variable()).stream()).toList();
    return system.hasConstantCoefficients() && parts.size() == columns.size()
        ? Optional.of(new ModeHints(problem, new FreeSolutions(system), parts))
        : Optional.empty();
  }

  private boolean isLinear() {
    return columns().values().stream()
        .flatMap(List::stream)
        .noneMatch(entry -> entry.anyMatch(constants::contains));
  }

  /** What each constant multiplies. */
  private Map<Symbol, List<Expr>> columns() {
    Map<Symbol, List<Expr>> columns = new LinkedHashMap<>();
    constants.forEach(
        c -> columns.put(c, formulas.stream().map(formula -> formula.derivative(c)).toList()));
    return columns;
  }

  private List<Expr> withoutConstants() {
    Map<Symbol, Expr> zeros = LinearSystem.particular(Map.of(), constants);
    return formulas.stream().map(formula -> formula.substitute(zeros)).toList();
  }
}
