package dev.wronski.notation.statement;

import dev.wronski.algebra.Symbol;
import dev.wronski.notation.text.Greek;
import dev.wronski.notation.text.Letters;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a student puts in front of a formula to name it: y, y_p(x), r_{1,2}, G(x, t), f^(n)(x),
 * y(1).
 *
 * @param name spelled as that of a symbol, so y_1 and y₁ are both y1
 * @param arguments what stands in its brackets, as typed
 * @param derived whether it has a prime or an order, and so names a derivative
 */
public record Label(String name, List<String> arguments, boolean derived) {
  private static final Pattern NAMED =
      Pattern.compile(
          """
          (?x) (?<stem> \\\\?(?:var)?(?:GREEK) | \\p{L} )
               (?<index> _?\\{[\\w,\\ ]{1,8}\\} | _?\\d{1,2}(?:,\\d)? | _\\w{1,8} | (?<=[xyuiqQTXY])(?:gen|hom|part|[hpcg]) )?
               (?<order> '{1,4} | \\^\\{?\\(\\w\\)\\}? | \\^[nkm] )?
               (?: \\s?[(\\[] (?<arguments> [^=()]{1,16} ) [)\\]] )?
          """
              .replace("GREEK", String.join("|", Greek.NAMES)));

  /** The derivative of order n as Leibniz wrote it, with or without \frac. */
  private static final Pattern LEIBNIZ =
      Pattern.compile(
          "(?:\\\\frac\\{)?d\\^?[({]?n[)}]?\\s?[a-z]?\\s?(?:/|\\}\\{)\\s?d[a-z]\\^?[({]?n[)}]?\\}?");

  public static Optional<Label> of(String text) {
    Matcher match = NAMED.matcher(text);
    if (!match.matches() || match.group("stem").endsWith("pi") || match.group("stem").equals("π")) {
      return LEIBNIZ.matcher(text).matches()
          ? Optional.of(new Label("f", List.of(), true))
          : Optional.empty();
    }
    String arguments = match.group("arguments");
    return Optional.of(
        new Label(
            Letters.nameOf(
                match.group("stem").replace("var", "")
                    + Objects.requireNonNullElse(match.group("index"), "")
                        .replaceFirst("^[a-z]", "_$0")),
            arguments == null
                ? List.of()
                : Stream.of(arguments.split(",", -1)).map(String::strip).toList(),
            match.group("order") != null));
  }

  /** The letter in its brackets, if there is just one. */
  public Optional<Symbol> argument() {
    return arguments.size() == 1
        ? Label.of(arguments.get(0)).map(letter -> Symbol.of(letter.name()))
        : Optional.empty();
  }

  /**
   * Whether a bracket after this name elsewhere holds an argument, as in h(t − 1), and is no
   * factor.
   */
  public boolean namesAFunction() {
    return !derived
        && (argument().isPresent()
            ? !name.matches("[A-Ea-ek].*")
            : arguments.isEmpty() && name.matches("[fghFG]\\d?"));
  }
}
