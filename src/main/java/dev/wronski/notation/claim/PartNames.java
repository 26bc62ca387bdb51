package dev.wronski.notation.claim;

import dev.wronski.algebra.Symbol;
import dev.wronski.notation.text.Greek;
import dev.wronski.notation.text.Source;
import dev.wronski.problem.Problem;
import java.util.regex.Pattern;

/** The British names for the parts of a solution: CF is y_c, PI is y_p, and GS is y itself. */
public final class PartNames {
  private static final Pattern COMPLEMENTARY =
      Pattern.compile("\\bC\\.?F\\b\\.?(?: *+[:=]| *+\\+ *+P)");
  private static final Pattern PART =
      Pattern.compile(
          "(?<![\\w^(])(C\\.?F|P\\.?I|G\\.?S)\\b\\.?(?:( *+[:=])(?:"
              + " *+\\p{L}(?:_?\\{?\\w{1,2}\\}?)?(?:\\(\\w\\))? *+=)?)?");

  private PartNames() {}

  /** The text with those names in the usual letters, if it uses them. */
  public static Source lettered(Source source, Problem problem) {
    if (problem.parameters().contains(Symbol.of("F"))
        || !COMPLEMENTARY.matcher(source.text()).find()) {
      return source;
    }
    String unknown = Greek.letter(problem.unknown().name());
    return source.rewrite(
        PART,
        part ->
            unknown
                + (part.group(1).startsWith("C") ? "_c" : part.group(1).startsWith("P") ? "_p" : "")
                + (part.group(2) == null ? " " : " ="));
  }
}
