package dev.wronski.notation.text;

import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Choices.Site;
import dev.wronski.problem.Sentence;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A text in every way that it could be meant: the usual way, and with its doubts flipped. */
public final class Readings<T> {
  /**
   * A reading other than the usual one.
   *
   * @param slip whether it supposes a slip, such as forgotten brackets
   */
  public record Other<T>(T value, boolean slip) {}

  /** Up to this many doubts, every combination is tried. */
  private static final int COMBINED = 5;

  private static final String ATOM = "(-?(?:\\d++(?:\\.\\d++)?+|\\p{L}))";
  private static final Pattern DIVISOR = Pattern.compile(ATOM + "/" + ATOM + "(\\p{L})");
  private static final Pattern EXPONENT = Pattern.compile(ATOM + "\\^" + ATOM + "(\\p{L})");
  private static final Pattern FRACTION = Pattern.compile(ATOM + "\\^" + ATOM + "/" + ATOM);

  private final Source source;
  private final Function<Choices, T> reader;
  private final T usual;
  private final List<Site> sites;

  /**
   * Reads the text in the usual way.
   *
   * @throws UnreadableException if that fails
   */
  public Readings(Source source, Function<Choices, T> reader) {
    Choices choices = new Choices(Set.of());
    this.source = source;
    this.reader = reader;
    this.usual = reader.apply(choices);
    this.sites = choices.met();
  }

  /** The reading that the rules of precedence give. */
  public T usual() {
    return usual;
  }

  /** The other readings, the likelier first. */
  public List<Other<T>> others() {
    Map<T, Other<T>> others = new LinkedHashMap<>();
    for (Set<Site> flips : flips()) {
      try {
        T value = reader.apply(new Choices(flips));
        others.putIfAbsent(
            value, new Other<>(value, flips.stream().anyMatch(site -> site.doubt() == Doubt.SLIP)));
      } catch (UnreadableException notThatWay) {
        // Then it was not meant so.
      }
    }
    others.remove(usual);
    return List.copyOf(others.values());
  }

  /** A note for each place that can plausibly be read in two ways. */
  public List<Sentence> notes() {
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
      case "mixed" -> "Type + for a mixed number, or * for a product.";
      case "one name" ->
          "It is read as one name. Type "
              + typed.charAt(0)
              + "_"
              + typed.substring(1)
              + " for that, or put * between the letters.";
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

  /** Whether the readings cover every combination of the doubts that people really write. */
  public boolean isExhaustive() {
    return sites.stream().filter(site -> site.doubt() == Doubt.PLAUSIBLE).count() <= COMBINED;
  }

  /** The sets of sites to flip, those without a slip first. */
  private List<Set<Site>> flips() {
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
