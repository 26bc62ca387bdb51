package dev.wronski.notation.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.formula.FormulaSyntax;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Readings;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import dev.wronski.problem.Equation;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The answer that some functions are linearly independent, or that they are dependent.
 *
 * @param wronskian what it gives as "W = …", if that can be read
 */
public record DependenceClaim(boolean isIndependent, Optional<Expr> wronskian) {
  private static final Pattern VERDICT =
      Pattern.compile(
          "(?<!\\p{L})(?<not>(?i:not|aren'?t|non)[- ]?)?(?i:lin(?:ear(?:ly)?|\\.)?[- ]?)?"
              + "(?:(?i:(?<in>in)?dep(?:end[ae]n(?:t|ce)|\\.)?)|(?i:L\\.?(?:(?<i>I)|D)\\.?))(?!\\p{L})");
  private static final Pattern DOUBT =
      Jottings.words("not|never|neither|cannot|can't|maybe|if|unless|n't|false");
  private static final Pattern OF_THE_WRONSKIAN =
      Jottings.words(
          "(?:is |does )?(?:not|never) (?:identically |always |equal to"
              + " )?(?:zero|0|vanish(?:es)?|(?:a )?(?:constant |scalar"
              + " )?multiples?|proportional|constant)|neither is a (?:constant |scalar )?multiple");
  private static final Pattern WRONSKIAN =
      Pattern.compile(
          "\\bW(?:ronskian)?(?:[(\\[][^=]{1,40}[)\\]])? ?=(?:[^=,;≠\\n"
              + "]++=)*+(?<value>[^=,;≠⇒→\\n"
              + "]+?)(?=[,;≠⇒→\\n"
              + "]|\\.? *$|\\. | (?:so|which|hence|thus|for|and|therefore|but)\\b)");

  /**
   * Reads the answer. Its reasons are passed over, but for the Wronskian.
   *
   * @throws UnreadableException unless it plainly says one of the two
   */
  public static Readings<DependenceClaim> read(String text, Scope scope) {
    Source source = Spellings.unify(text);
    Set<Boolean> said = new HashSet<>();
    for (Matcher match = VERDICT.matcher(source.text()); match.find(); ) {
      said.add(
          (match.group("in") != null || match.group("i") != null) == (match.group("not") == null));
    }
    if (said.size() != 1
        || DOUBT.matcher(source.replace(VERDICT, "").replace(OF_THE_WRONSKIAN, "").text()).find()) {
      throw source.error(0, "Say either \"independent\" or \"dependent\".");
    }
    return new Readings<>(
        source,
        choices -> new DependenceClaim(said.contains(true), wronskian(source, scope, choices)));
  }

  private static Optional<Expr> wronskian(Source source, Scope scope, Choices choices) {
    Matcher match = WRONSKIAN.matcher(source.text());
    try {
      return match.find() && !match.group().matches("W\\(-?\\d.*")
          ? Optional.of(
              new FormulaSyntax(source, scope, choices)
                  .read(match.start("value"), match.end("value"))
                  .get(0))
          : Optional.empty();
    } catch (UnreadableException prose) {
      return Optional.empty();
    }
  }

  /** The word that says it. */
  public String word() {
    return isIndependent ? "independent" : "dependent";
  }

  public String readAs(Notation notation) {
    return (notation.equals(Notation.LATEX) ? "\\text{" + word() + "}" : word())
        + wronskian
            .map(value -> ", " + notation.print(new Equation(Symbol.of("W"), value)))
            .orElse("");
  }
}
