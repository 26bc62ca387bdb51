package dev.wronski.notation.text;

import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Choices.Site;
import dev.wronski.problem.Sentence;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns the places of doubt in a text into notes, and into the other readings worth trying. */
public final class Readings {
  /** Up to this many doubts, every combination is tried. */
  private static final int COMBINED = 5;

  private static final String ATOM = "(-?(?:\\d++(?:\\.\\d++)?+|\\p{L}))";
  private static final Pattern DIVISOR = Pattern.compile(ATOM + "/" + ATOM + "(\\p{L})");
  private static final Pattern EXPONENT = Pattern.compile(ATOM + "\\^" + ATOM + "(\\p{L})");
  private static final Pattern FRACTION = Pattern.compile(ATOM + "\\^" + ATOM + "/" + ATOM);

  private Readings() {}

  public static List<Sentence> notes(Source source, List<Site> sites) {
    return sites.stream()
        .filter(site -> site.doubt() == Doubt.PLAUSIBLE)
        .map(
            site ->
                Sentence.of(
                    "\"{}\" can be read in two ways. {}",
                    source.typed(site.from(), site.to()),
                    advice(site.topic(), source.typed(site.from(), site.to()))))
        .distinct()
        .toList();
  }

  private static String advice(String topic, String typed) {
    return switch (topic) {
      case "divisor" -> bothWays(typed, DIVISOR, "($1/$2)$3 or $1/($2$3)", "(1/2)x or 1/(2x)");
      case "exponent" -> bothWays(typed, EXPONENT, "$1^($2$3) or ($1^$2)$3", "e^(2x) or (e^2)x");
      case "fraction" ->
          bothWays(typed, FRACTION, "$1^($2/$3) or ($1^$2)/$3", "x^(1/2) or (x^1)/2");
      case "order" -> "Type primes or ^{(n)} for a derivative, and ^n for a power.";
      case "name" -> "Type arcsin x or a*sin x.";
      default -> "Brackets around the argument settle it.";
    };
  }

  /** What was typed with brackets put both ways, if it is that simple; otherwise an example. */
  private static String bothWays(String typed, Pattern simple, String template, String example) {
    Matcher match = simple.matcher(typed);
    return match.matches()
        ? "Brackets settle it: " + match.replaceFirst(template) + "."
        : "Brackets settle it, as in " + example + ".";
  }

  /** Whether {@link #flips} covers every combination of the doubts that people really write. */
  public static boolean allCovered(List<Site> sites) {
    return sites.stream().filter(site -> site.doubt() == Doubt.PLAUSIBLE).count() <= COMBINED;
  }

  /** The sets of sites to flip, those without a slip first. */
  public static List<Set<Site>> flips(List<Site> sites) {
    List<Site> open =
        sites.stream()
            .filter(site -> site.doubt() != Doubt.SLIP)
            .sorted(Comparator.comparing(Site::doubt))
            .toList();
    Set<Set<Site>> flips = new LinkedHashSet<>();
    for (int mask = 1; mask < 1 << Math.min(open.size(), COMBINED); mask++) {
      flips.add(
          BitSet.valueOf(new long[] {mask}).stream()
              .mapToObj(open::get)
              .collect(Collectors.toSet()));
    }
    // People are consistent: they write each kind of thing in one way.
    flips.addAll(
        open.stream()
            .collect(Collectors.groupingBy(Site::topic, TreeMap::new, Collectors.toSet()))
            .values());
    List<Site> slips = sites.stream().filter(site -> site.doubt() == Doubt.SLIP).toList();
    slips.stream().limit(COMBINED).forEach(slip -> flips.add(Set.of(slip)));
    flips.addAll(
        slips.stream()
            .collect(Collectors.groupingBy(Site::topic, TreeMap::new, Collectors.toSet()))
            .values());
    return List.copyOf(flips);
  }
}
