package dev.wronski.notation.text;

import dev.wronski.notation.text.Token.Kind;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** The words and signs that part a formula in cases, such as {t for t &lt; 1; 0 otherwise}. */
public final class CaseMarks {
  private static final LazyPattern MARK =
      new LazyPattern(
          """
          (?x) (?<otherwise> \\b (?: otherwise | elsewhere | else | [Tt]rue | o\\.?/?w\\b\\.? | sonst | sinon ) (?!\\p{L}) )
             | (?<comma> [,;:\\n@] | \\b (?: for | if | when | where | then | falls | für | fur | si | pour ) (?=[\\s(]) )
             | (?<on> \\b on (?=\\s*+[(\\[]) )
             | (?<in> ∈ | \\b in (?=\\s*+[(\\[]) )
             | (?<and> \\b and \\b | && | ∧ )
             | (?<or> \\b or \\b | \\|\\|(?=\\s) | ∨ )
             | [<>≤≥≠]
          """);

  private static final LazyPattern CONDITION =
      new LazyPattern("[<>≤≥≠∈]|otherwise|else|\\b[io]n *+[(\\[]");

  private CaseMarks() {}

  /**
   * Whether the brace at this place opens cases. Other braces group, or hold statements, as {y = x,
   * x &gt; 0} and {C &gt; 0} do.
   */
  public static boolean opens(Source source, int brace) {
    String text = source.text();
    if (text.charAt(brace) != '{' || "_^{".indexOf(source.before(brace)) >= 0) {
      return false;
    }
    String inside = text.substring(brace + 1, Brackets.partner(text, brace, text.length()));
    if (inside.length() < 5
        || inside.chars().noneMatch(c -> ",;:\n ".indexOf(c) >= 0)
        || !CONDITION.get().matcher(inside).find()) {
      return false;
    }
    List<String> parts =
        Stream.of(
                outsideBraces(inside)
                    .split("[,;:\\n]|\\b(?:for|if|when)\\b|(?=\\bon\\b|otherwise)", -1))
            .filter(part -> !part.isBlank())
            .toList();
    long conditions = parts.stream().filter(part -> CONDITION.get().matcher(part).find()).count();
    return conditions > (source.before(brace) == '=' ? 0 : 1)
        && conditions < parts.size()
        && !inside.contains("→")
        && parts.stream()
            .limit(conditions > 0 && CONDITION.get().matcher(parts.get(0)).find() ? 2 : 1)
            .noneMatch(part -> part.contains("="));
  }

  private static String outsideBraces(String text) {
    StringBuilder kept = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      kept.append(text.charAt(at));
      at = text.charAt(at) == '{' ? Brackets.partner(text, at, text.length()) : at;
    }
    return kept.toString();
  }

  /** The mark that starts at a place inside cases. All that only parts the pieces is a comma. */
  static Optional<Letters.Word> at(Source source, int place) {
    return source
        .match(MARK.get(), place)
        .map(match -> new Letters.Word(Kind.MARK, meaning(match), match.end()));
  }

  private static String meaning(Matcher match) {
    return match.group("comma") != null
        ? ","
        : Stream.of("otherwise", "on", "in", "and", "or")
            .filter(name -> match.group(name) != null)
            .findFirst()
            .orElse(match.group());
  }
}
