package dev.wronski.verify.systems;

import static dev.wronski.verify.systems.Hint.Kind.NO_EIGENVALUE;
import static dev.wronski.verify.systems.Hint.Kind.WRONG_SIGN;
import static dev.wronski.verify.systems.Hint.Kind.WRONG_VECTOR;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Tuple;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Sentence;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Hints on the modes of an answer to a linear system with constant coefficients. For a system of
 * the first order they speak of eigenvalues, and else of the characteristic equation.
 *
 * @param parts the modes of each solution of which the answer is a combination
 */
record ModeHints(GeneralProblem problem, FreeSolutions free, List<List<Mode>> parts) {
  private static final int MOST_EXPLAINED = 3;

  /** What is wrong with the first few modes that are no solutions. */
  Stream<Hint> ofWrongModes() {
    return modes()
        .filter(mode -> !free.include(mode.components()))
        .limit(MOST_EXPLAINED)
        .map(this::ofWrong);
  }

  /** The modes, with the one at +i before its conjugate. */
  private Stream<Mode> modes() {
    return parts.stream().flatMap(List::stream).sorted(Comparator.comparing(Mode::isConjugate));
  }

  private Hint ofWrong(Mode mode) {
    if (!free.reach(mode.rate(), 0)) {
      return ofRate(mode);
    } else if (!free.reach(mode.rate(), mode.degree())) {
      return Hint.of(
          WRONG_VECTOR,
          "No solution has terms in {}. A power of {} arises only where a repeated {} lacks {}.",
          mode.functions(mode.degree()),
          problem.variable(),
          root(),
          isFirstOrder() ? "eigenvectors" : "modes");
    } else if (!isEigenvector(mode, mode.rate())) {
      return ofVector(mode);
    } else if (mode.hasOnlyTop()) {
      return Hint.of(
          WRONG_VECTOR,
          "The terms in {} are no solution by themselves. A term of the chain is missing: they need"
              + " a generalised eigenvector times {} beside them.",
          mode.functions(mode.degree()),
          mode.functions(mode.degree() - 1));
    }
    return mode.degree() == 1 && !mode.oscillates() && isFirstOrder()
        ? Hint.of(
            WRONG_VECTOR,
            "The eigenvector v = {} beside {} is right, but the second vector of the chain, w = {},"
                + " does not satisfy (A - λI)w = v for λ = {}.",
            shown(mode.top()),
            mode.functions(1),
            shown(mode.vectors().get(0)),
            mode.rate())
        : Hint.of(
            WRONG_VECTOR,
            "The terms in {} are right, but those with a lower power of {} do not continue their"
                + " chain.",
            mode.functions(mode.degree()),
            problem.variable());
  }

  private Hint ofRate(Mode mode) {
    Sentence what =
        mode.rate().isZero()
            ? Sentence.of("Your answer has terms with no exponential, but 0 is not {}.", aRoot())
            : Sentence.of(
                "Your answer has terms in {}, but {} is not {}.",
                mode.functions(mode.degree()),
                mode.rate(),
                aRoot());
    return isEigenvector(mode, mode.rate().negate())
        ? Hint.of(NO_EIGENVALUE, "{} Check the sign of the exponent.", what)
        : new Hint(NO_EIGENVALUE, what);
  }

  private Hint ofVector(Mode mode) {
    List<Expr> functions = mode.functions(mode.degree());
    if (mode.oscillates() && isEigenvector(mode, mode.conjugateRate())) {
      return Hint.of(
          WRONG_SIGN,
          "The terms in {} are combined with a wrong sign: their vector belongs to {}, not to {}."
              + " Check the signs of the real and imaginary parts.",
          functions,
          mode.conjugateRate(),
          mode.rate());
    }
    Optional<Sentence> more =
        modes()
            .filter(other -> isEigenvector(mode, other.rate()))
            .findFirst()
            .map(
                other ->
                    isFirstOrder()
                        ? Sentence.of("That vector belongs to the eigenvalue {}.", other.rate())
                        : Sentence.of("That ratio belongs to {}.", other.functions(0)))
            .or(() -> problem.conditions().isEmpty() ? missingChain(mode) : Optional.empty());
    return new Hint(
        WRONG_VECTOR,
        Sentence.join(Stream.concat(Stream.of(noEigenvector(mode)), more.stream()).toList()));
  }

  private Sentence noEigenvector(Mode mode) {
    List<Expr> functions = mode.functions(mode.degree());
    if (!isFirstOrder()) {
      return Sentence.of(
          "The solution does have terms in {}, but not with this ratio between {}.",
          functions,
          problem.symbols());
    } else if (mode.oscillates()) {
      return Sentence.of(
          "Your eigenvalue {} is right, but the coefficients of {} do not come from an eigenvector"
              + " for it.",
          mode.rate(),
          functions);
    }
    return Sentence.of(
        "Your eigenvalue {} is right, but {}{} is not an eigenvector for it.",
        mode.rate(),
        shown(mode.top()),
        mode.degree() == 0 ? "" : Sentence.of(", the vector beside {},", functions));
  }

  /**
   * What an answer lacks whose modes are all solutions: a part of a rate that it has, or a rate.
   *
   * @param dimension the number of constants in the general solution
   */
  Optional<Sentence> ofMissingModes(int dimension) {
    return modes()
        .flatMap(mode -> missingChain(mode).or(() -> missingPartner(mode)).stream())
        .findFirst()
        .or(() -> missingRate(dimension));
  }

  private Optional<Sentence> missingRate(int dimension) {
    Map<Expr, Integer> counts = new HashMap<>();
    for (Mode mode : modes().toList()) {
      counts.put(
          mode.conjugateRate(),
          counts.computeIfAbsent(mode.rate(), rate -> free.count(rate, highestPower(mode))));
    }
    return !counts.isEmpty()
            && counts.values().stream().mapToInt(Integer::intValue).sum() < dimension
        ? Optional.of(Sentence.of("There is {} that your answer does not use.", aRoot()))
        : Optional.empty();
  }

  private Optional<Sentence> missingChain(Mode mode) {
    int next = highestPower(mode) + 1;
    return free.reach(mode.rate(), next)
        ? Optional.of(
            Sentence.of(
                "The {} {} is repeated and has too few eigenvectors. A solution with {}, from a"
                    + " chain of generalised eigenvectors, is missing.",
                root(),
                mode.rate(),
                mode.functions(next)))
        : Optional.empty();
  }

  private Optional<Sentence> missingPartner(Mode mode) {
    long given =
        parts.stream()
            .filter(
                part ->
                    part.stream()
                        .anyMatch(
                            other ->
                                other.rate().equals(mode.rate())
                                    || other.rate().equals(mode.conjugateRate())))
            .count();
    int count = free.count(mode.rate(), highestPower(mode));
    if (mode.oscillates() && count == 1 && given == 1) {
      return Optional.of(
          Sentence.of(
              "The pair {} and {} gives two real solutions: the real part and the imaginary part of"
                  + " the complex one.",
              mode.rate(),
              mode.conjugateRate()));
    }
    return given < count
        ? Optional.of(
            Sentence.of(
                "The {} {} is repeated, and has more independent solutions than your answer uses.",
                root(),
                mode.rate()))
        : Optional.empty();
  }

  private int highestPower(Mode mode) {
    return modes()
        .filter(other -> other.rate().equals(mode.rate()))
        .mapToInt(Mode::degree)
        .max()
        .orElseThrow();
  }

  private boolean isEigenvector(Mode mode, Expr rate) {
    return free.include(mode.topAt(rate).components());
  }

  private boolean isFirstOrder() {
    return problem.unknowns().stream().allMatch(unknown -> unknown.order() == 1);
  }

  private String root() {
    return isFirstOrder() ? "eigenvalue" : "root";
  }

  private String aRoot() {
    return isFirstOrder() ? "an eigenvalue" : "a root of the characteristic equation";
  }

  private static Expr shown(List<Expr> vector) {
    return Tuple.column(vector.stream().map(Simplifier::exactly).toList());
  }
}
