package dev.wronski.notation.text;

import dev.wronski.notation.UnreadableException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Text being rewritten into one spelling, which remembers where each character came from. */
public final class Source {
  private final String original;
  private final String text;
  private final int[] origins;

  private Source(String original, String text, int[] origins) {
    this.original = original;
    this.text = text;
    this.origins = origins;
  }

  public static Source of(String original) {
    if (original.length() > InputLimits.LENGTH) {
      throw new UnreadableException(
          "The text has "
              + original.length()
              + " characters; the limit is "
              + InputLimits.LENGTH
              + ".",
          original,
          InputLimits.LENGTH);
    }
    int[] origins = new int[original.length() + 1];
    Arrays.setAll(origins, index -> index);
    return new Source(original, original, origins);
  }

  public String text() {
    return text;
  }

  /** The text with other characters in the same places. */
  public Source overwritten(String other) {
    return new Source(original, other, origins);
  }

  /** The text before a place, with all its places kept. */
  public Source upTo(int end) {
    return end == text.length() ? this : new Source(original, text.substring(0, end), origins);
  }

  /** The text with something else in place of a stretch, which may be empty. */
  public Source spliced(int from, int to, String other) {
    int[] places = new int[origins.length - (to - from) + other.length()];
    System.arraycopy(origins, 0, places, 0, from);
    Arrays.fill(places, from, from + other.length(), origins[from]);
    System.arraycopy(origins, to, places, from + other.length(), origins.length - to);
    return new Source(original, text.substring(0, from) + other + text.substring(to), places);
  }

  /** Replaces each match by a template with $1 for a group. */
  public Source replace(Pattern pattern, String template) {
    return rewrite(pattern, match -> template);
  }

  /** Replaces each match by the template that the rule gives for it. */
  public Source rewrite(Pattern pattern, Function<Matcher, String> rule) {
    Matcher match = pattern.matcher(text);
    if (!match.find()) {
      return this;
    }
    StringBuilder result = new StringBuilder();
    IntStream.Builder places = IntStream.builder();
    int copied = 0;
    do {
      int length = result.length() + match.start() - copied;
      Arrays.stream(origins, copied, match.start()).forEach(places);
      match.appendReplacement(result, rule.apply(match));
      for (; length < result.length(); length++) {
        places.add(origins[match.start()]);
      }
      copied = match.end();
    } while (match.find());
    Arrays.stream(origins, copied, origins.length).forEach(places);
    return new Source(original, match.appendTail(result).toString(), places.build().toArray());
  }

  /** What was typed between two places of the rewritten text. */
  String typed(int from, int to) {
    int end = Math.min(to, text.length());
    // What was put in from elsewhere has no extent in the original.
    return (origins[from] < origins[end]
            ? original.substring(origins[from], origins[end])
            : text.substring(from, end))
        .strip();
  }

  public UnreadableException error(int at, String message) {
    return new UnreadableException(message, original, origins[Math.min(at, text.length())]);
  }

  /** The match that starts at a place. It may look behind that. */
  public Optional<Matcher> match(Pattern pattern, int place) {
    Matcher match =
        pattern
            .matcher(text)
            .useTransparentBounds(true)
            .useAnchoringBounds(false)
            .region(Math.min(place, text.length()), text.length());
    return match.lookingAt() ? Optional.of(match) : Optional.empty();
  }

  /** The nearest character before a place that is not white space, or a space if there is none. */
  public char before(int place) {
    int at = place - 1;
    while (at >= 0 && Character.isWhitespace(text.charAt(at))) {
      at--;
    }
    return at < 0 ? ' ' : text.charAt(at);
  }

  /** Likewise, from a place onwards. */
  public char after(int place) {
    int at = place;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : ' ';
  }
}
