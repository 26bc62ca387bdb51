package dev.wronski.solve.spectral;

import dev.wronski.algebra.Symbol;
import dev.wronski.problem.Problem;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Letters that a problem leaves free. */
final class SpareLetters {
  private SpareLetters() {}

  /** The first free one of those wished for, or else the first wish with a number. */
  static Symbol of(Problem problem, String... wishes) {
    return free(problem, Stream.concat(Stream.of(wishes), numbered(wishes[0])))
        .findFirst()
        .orElseThrow();
  }

  /** C1, C2 and so on. */
  static List<Symbol> constants(Problem problem, int count) {
    return free(problem, numbered("C")).limit(count).toList();
  }

  /** The letter with an index, as in λₙ. */
  static Symbol indexed(Symbol letter, Object index) {
    return Symbol.of(letter.name() + "_" + index);
  }

  private static Stream<String> numbered(String stem) {
    return IntStream.iterate(1, k -> k + 1).mapToObj(k -> stem + k);
  }

  private static Stream<Symbol> free(Problem problem, Stream<String> names) {
    Set<Symbol> taken = new HashSet<>(problem.parameters());
    taken.addAll(List.of(problem.variable(), problem.unknown()));
    return names.map(Symbol::of).filter(letter -> !taken.contains(letter));
  }
}
