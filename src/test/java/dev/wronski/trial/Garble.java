package dev.wronski.trial;

import java.util.List;
import java.util.Random;

/** Damages text at random, as a fuzzer does: by cutting, repeating, swapping and inserting. */
final class Garble {
  private static final List<String> PIECES =
      List.of(
          """
          ( ) [ ] { } | ^ ^- _ ' '' " = == , ; : . .. ... + - * / ! ± √ ∞ ξ ² ⁻¹ ½ \\ \\frac \\left( \\sqrt[ $ $$ << >> & # % @ ` ~ < >
          0 1 -1 9^9^9 1e999 99999999999999999999 0.5 1,000 1/0 0^0 x y t n e i pi C1 y' y(0) dx d/dx D O( sin ln( abs exp( Gamma( J_
          hyper([ polyroot([1,0], integrate( bounded none \u0000 \u202E \uFEFF \uD835 😀 \\n \\t \\r
          """
              .split("\\s+"));

  private Garble() {}

  /** One of the samples after up to four changes, some of which take a part of another. */
  static String of(List<String> samples, Random random) {
    StringBuilder text = new StringBuilder(samples.get(random.nextInt(samples.size())));
    for (int changes = 1 + random.nextInt(random.nextBoolean() ? 1 : 4); changes > 0; changes--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 30));
      String other = samples.get(random.nextInt(samples.size()));
      int start = random.nextInt(other.length() + 1);
      String piece =
          PIECES
              .get(random.nextInt(PIECES.size()))
              .replace("\\n", "\n")
              .replace("\\t", "\t")
              .replace("\\r", "\r");
      switch (random.nextInt(7)) {
        case 0 -> text.delete(from, to);
        case 1 ->
            text.insert(from, text.substring(from, to).repeat(random.nextInt(20) == 0 ? 300 : 1));
        case 2 ->
            text.replace(
                from,
                to,
                other.substring(start, Math.min(other.length(), start + random.nextInt(25))));
        case 3 -> text.replace(from, Math.min(to, from + 1), piece);
        default -> text.insert(from, piece);
      }
    }
    return text.toString();
  }
}
