package dev.wronski.course.grading.marking;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.ProblemReader;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.formula.TypedFormula;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells whether a problem in a saved review list is the one that is asked now, although another
 * version of Wronski printed it. The words must be the same. Each formula must have the same
 * characters apart from spacing and spelling, or else be read as the same mathematics, so that a
 * changed number, sign or grouping always makes another problem.
 */
final class EarlierPrinting {
  /** Marks that change no meaning: T a and T_a are Ta, and 2*x is 2x, but 2*3 is not 23. */
  private static final Pattern SPACING =
      Pattern.compile("(?<![\\d *_{}])[ *_{}]++|[ *_{}]++(?!\\d)");

  /** A name of several letters, such as Ta or T_{env}: its first letter and the rest. */
  private static final Pattern LONG_NAME =
      Pattern.compile("(\\p{L})(?:_\\{(\\w++)\\}|_?(\\p{L}++\\d*+))");

  /** A step that was taken for a product, and so printed as "u (t - 1)". */
  private static final Pattern STEP = Pattern.compile("([uUHθδ]) (?=\\([tx] [-+])");

  private EarlierPrinting() {}

  static boolean isOf(Prose problem, String printed) {
    List<String> formulas = new ArrayList<>();
    StringBuilder frame = new StringBuilder();
    for (Prose.Span span : problem.spans()) {
      if (span instanceof Prose.Formula formula) {
        formulas.add(formula.text());
        frame.append("(.+?)");
      } else {
        frame.append(Pattern.quote(((Prose.Words) span).text()));
      }
    }
    Matcher earlier = Pattern.compile(frame.toString()).matcher(printed);
    return bare(problem.plainText()).equals(bare(printed))
        || (earlier.matches()
            && IntStream.range(0, formulas.size())
                .allMatch(k -> isSame(formulas.get(k), earlier.group(k + 1))));
  }

  private static boolean isSame(String now, String earlier) {
    return bare(now).equals(bare(earlier))
        || Stream.of(earlier, STEP.matcher(earlier).replaceAll("$1"))
            .distinct()
            .flatMap(text -> meaning(text).stream())
            .anyMatch(
                meant ->
                    Stream.of(now, apart(now, earlier, "%s"), apart(now, earlier, "(%s)"))
                        .anyMatch(text -> meaning(text).equals(Optional.of(meant))));
  }

  /** Without spacing, and with one form of each letter that has two, as φ and ϕ. */
  private static String bare(String text) {
    return SPACING.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)).replaceAll("");
  }

  /**
   * The text with each name that the earlier one lacks taken for a product of letters. That can
   * move the letters: y/k_{eff} was printed as y f f/k_e.
   */
  private static String apart(String now, String earlier, String product) {
    return LONG_NAME
        .matcher(now)
        .replaceAll(
            name -> {
              String rest = name.group(name.group(2) == null ? 3 : 2);
              String joint = earlier.contains(name.group(1) + "_" + rest.charAt(0)) ? "_" : " ";
              return earlier.contains(name.group())
                  ? name.group()
                  : product.formatted(
                      name.group(1) + joint + rest.replaceAll("(?<=.)(?=\\p{L})", " "));
            });
  }

  /** The parts of a problem or the sides of a formula, in a form that does not depend on layout. */
  private static Optional<List<?>> meaning(String text) {
    try {
      return Optional.of(
          text.contains("'") ? parts(ProblemReader.read(text).problem()) : sides(text));
    } catch (UnreadableException | UndefinedException | LimitExceededException unknown) {
      return Optional.empty();
    }
  }

  private static List<?> parts(Problem problem) {
    return Stream.of(
            Stream.of(Sentence.Formula.of(problem.equation())),
            problem.conditions().stream().map(each -> Sentence.Formula.of(each.equation())),
            problem.restrictions().stream())
        .flatMap(formulas -> formulas)
        .map(formula -> List.of(formula.relation(), canonical(formula.sides())))
        .toList();
  }

  /** A label such as "f(x) =" is no formula, and stays text. */
  private static List<?> sides(String text) {
    int start = text.lastIndexOf('=') + 1;
    return List.of(
        bare(text.substring(0, start)),
        canonical(TypedFormula.read(text.substring(start), Symbol.of("x"), List.of()).values()));
  }

  private static List<Expr> canonical(List<Expr> formulas) {
    return formulas.stream().map(Expr::canonical).toList();
  }
}
