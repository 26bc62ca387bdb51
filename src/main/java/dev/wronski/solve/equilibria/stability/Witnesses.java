package dev.wronski.solve.equilibria.stability;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Polynomial;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Assumption;
import dev.wronski.problem.Premises;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.Tried;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Looks for values of the letters that satisfy some inequalities. Seeded samples cover many scales,
 * and a sample that misses an inequality is moved just across its edge, which finds narrow regions.
 *
 * @param facts what the letters satisfy in any case
 */
record Witnesses(List<Symbol> letters, List<Formula> facts) {
  private static final int SAMPLES = 40;
  private static final int MOVES = 4;

  /** Whether values are found that satisfy these too. */
  boolean satisfy(List<Assumption> more) {
    List<Formula> all =
        Stream.concat(facts.stream(), more.stream().map(Assumption::formula)).toList();
    Premises known = Premises.of(facts);
    Map<Symbol, Integer> signs =
        letters.stream().collect(Collectors.toMap(letter -> letter, known::sign));
    Random random = new Random(1);
    for (int count = 0; count < SAMPLES; count++) {
      Map<Symbol, Expr> sample = new HashMap<>();
      for (Symbol letter : letters) {
        int sign = signs.getOrDefault(letter, 0);
        sample.put(
            letter,
            Rational.of(1 + random.nextInt(97), 53)
                .multiply(Rational.of(4).raise(random.nextInt(5) - 2))
                .times(sign != 0 ? sign : random.nextBoolean() ? 1 : -1));
      }
      if (Tried.passes(() -> canBeMended(sample, all, random))) {
        return true;
      }
    }
    return false;
  }

  private boolean canBeMended(Map<Symbol, Expr> sample, List<Formula> all, Random random) {
    for (int move = 0; move <= MOVES; move++) {
      Optional<Formula> missed =
          all.stream()
              .filter(
                  fact ->
                      Premises.isFalse(
                          new Formula(
                              fact.sides().stream().map(side -> side.substitute(sample)).toList(),
                              fact.relation())))
              .findFirst();
      if (missed.isEmpty()) {
        return true;
      }
      Symbol letter = letters.get(random.nextInt(letters.size()));
      Map<Symbol, Expr> others = new HashMap<>(sample);
      others.remove(letter);
      Expr gap =
          Sum.difference(missed.get().sides().get(0), missed.get().sides().get(1))
              .substitute(others);
      Rational across = Rational.of(random.nextBoolean() ? 101 : 99, 100);
      Polynomial.in(gap, letter)
          .filter(line -> line.degree() == 1 && line.isRational())
          .ifPresent(
              line ->
                  sample.put(
                      letter, line.coefficient(0).over(line.leading()).negate().times(across)));
    }
    return false;
  }
}
