package dev.wronski.notation.statement;

import dev.wronski.notation.text.LazyPattern;
import dev.wronski.notation.text.Source;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** Turns the words that call a function periodic into a statement that gives its period. */
public final class Periods {
  private static final LazyPattern WORDS =
      new LazyPattern(
          """
          (?x) [\\s,;.]*+ (?: and\\ ++ )? (?: (?: where\\ )? (?: \\p{L} (?:\\(\\p{L}\\))? \\ (?: is | has )\\ ) )? \\(?
          (?: (?: extended | repeated | continued )\\ ++ )?
          (?: (?: periodic (?:ally)? ,?\\ ++ )? (?: (?: with | of )\\ ++ )? (?: a\\ )? period\\ ++ (?: of\\ | [TpP]\\ ?=\\ ? | =\\ ? )? (?<period> [^\\s,;)]++ (?:\\ pi\\b)? )
            | (?<before> [^\\s,;(=]{1,8}? ) - periodic
            | periodic (?:ally)? ) (?: \\) (?= \\ *+ (?: [,;.] | $ ) ) )?
          """);

  /** The name that stands for the period. Its value 0 means the length of the given interval. */
  public static final String MARK = "Q_period";

  private Periods() {}

  /**
   * The text with "with period 2" written as ", Q_period = 2", and a bare "periodic" as period 0.
   */
  public static Source marked(Source source) {
    return source.text().contains("period")
        ? source.rewrite(
            WORDS.get(),
            match ->
                Matcher.quoteReplacement(
                    ", Q_{period} = "
                        + Stream.of(match.group("period"), match.group("before"))
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse("0")))
        : source;
  }
}
