package dev.wronski.notation.statement;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The words by which an answer takes back one of its own branches: "y = −√x (rejected)", and "y =
 * ±√x, take the negative root". They count only where nothing else is said beside them.
 */
public final class Rejections {
  private static final Pattern REJECTS =
      Pattern.compile("reject(?:ed)?|discard(?:ed)?|extraneous|invalid|impossible");
  private static final Pattern UPPER = Pattern.compile("positive|plus|upper");
  private static final Pattern LOWER = Pattern.compile("negative|minus|lower");
  private static final Pattern CHOOSES =
      Pattern.compile("tak(?:e|ing)|choos(?:e|ing)|pick|use|keep|need");
  private static final Pattern NAMES_A_BRANCH = Pattern.compile("root|sign|branch|square|one");

  private Rejections() {}

  /** The entries without those that are rejected, unless no solution would be left. */
  static List<Entry> without(List<Entry> entries) {
    List<Entry> kept = entries.stream().filter(entry -> !isRejected(entry, entries)).toList();
    return kept.isEmpty() ? entries : kept;
  }

  private static boolean isRejected(Entry entry, List<Entry> all) {
    List<String> said = said(entry);
    return said.size() == 1
        && REJECTS.matcher(said.get(0)).matches()
        && entry.name().isPresent()
        && all.stream()
            .anyMatch(other -> other.name().equals(entry.name()) && said(other).isEmpty());
  }

  /** Whether the entry keeps the upper sign of its one ± or the lower; empty if it does not say. */
  public static Optional<Boolean> keepsUpperSign(Entry entry) {
    String formula = entry.sides().get(entry.sides().size() - 1).text();
    List<String> said = said(entry);
    List<String> signs =
        said.stream()
            .filter(
                word ->
                    !NAMES_A_BRANCH.matcher(word).matches()
                        && !CHOOSES.matcher(word).matches()
                        && !REJECTS.matcher(word).matches())
            .toList();
    boolean rejects = said.stream().anyMatch(REJECTS.asMatchPredicate());
    boolean chooses = said.stream().anyMatch(CHOOSES.asMatchPredicate());
    if (signs.size() != 1
        || (rejects && chooses)
        || (said.size() == 1)
        || formula.chars().filter(c -> c == '±').count() != 1
        || formula.contains("∓")) {
      return Optional.empty();
    }
    return UPPER.matcher(signs.get(0)).matches()
        ? Optional.of(!rejects)
        : LOWER.matcher(signs.get(0)).matches() ? Optional.of(rejects) : Optional.empty();
  }

  /** The words beside an entry that carry any meaning. */
  private static List<String> said(Entry entry) {
    return Stream.concat(entry.words().stream(), entry.remarks().stream())
        .filter(word -> !Words.isIdle(word))
        .toList();
  }
}
