package dev.wronski.notation.result;

import dev.wronski.notation.text.Source;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a {@link Description} word by word. */
final class DescriptionReader {
  private static final List<String> ORDINALS =
      List.of(
          "zeroth", "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth");
  private static final List<String> CARDINALS =
      List.of("zero", "one", "two", "three", "four", "five", "six", "seven", "eight");
  private static final Map<Aspect, Pattern> STEMS =
      new EnumMap<>(
          Map.of(
              Aspect.LINEAR, Pattern.compile("lin(?:ear(?:ity)?)?"),
              Aspect.HOMOGENEOUS, Pattern.compile("homo(?:g(?:[ei]n(?:[ei]?ous|eity))?)?"),
              Aspect.AUTONOMOUS, Pattern.compile("auto(?:n[oa]m(?:ous|us|y))?"),
              Aspect.CONSTANT_COEFFICIENTS, Pattern.compile("const(?:ant)?"),
              Aspect.SEPARABLE, Pattern.compile("sep(?:[ae]r[ai]ble)?"),
              Aspect.EXACT, Pattern.compile("exact(?:ness)?"),
              Aspect.BERNOULLI, Pattern.compile("bernou?i?ll?i(?:'s)?")));
  private static final Pattern IDLE =
      Pattern.compile(
          "it|it's|its|this|the|a|an|is|are|has|have|does|with|of|in|type|both|also|so|thus|hence|therefore|answer|equation|eq|eqn|differential|de|ode|ordinary|order|ord|coeff?(?:icients?|s)?|these|them|others?|above|either|as|well");

  /**
   * A reason runs to the end of its clause. An aside in brackets that names no aspect is one too.
   */
  private static final Pattern REASON =
      Pattern.compile(
          "(?i)\\((?![^()]*(?:lin|homo|auto|sep|exact|bern|order|const|yes|\\bno\\))|\\d\\))(?:[^()]|\\([^()]*+\\))*+\\)|\\b(?:because|since|due"
              + " to|as(?!"
              + " well))\\b(?:\\([^()]*+\\)|\\.\\d|(?!\\b(?:so|hence|thus|therefore)\\b|\\band"
              + " (?:it is |is |not |non-?|in)*(?:lin|homo|auto|sep|exact))[^,;.\\n"
              + ")])*+");

  private static final Pattern IDLE_PHRASE =
      Pattern.compile(
          "(?i)\\bin [a-z]\\b|\\b(?:first|1st)[- ]degree|\\bdegree:?"
              + " (?:1|one)\\b|(?<![\\w'])\\(?[a-d]\\)|\\bvariables(?= sep)");
  private static final Pattern WORD =
      Pattern.compile("[\\p{L}\\d][\\p{L}\\d']*+|[,;.\\n/]|[^-\\s:=?!()*^{}]");

  private final Source source;
  private final Set<Integer> orders = new LinkedHashSet<>();
  private final List<Description.Claim> claims = new ArrayList<>();
  private boolean isPartial;
  private boolean deniesTheRest;

  /** Whether a "not" waits for its aspect. */
  private boolean denies;

  /** Whether the last word was an aspect that a "not" denied, which an "or" carries on. */
  private boolean wasDenied;

  /** How many claims there were at the start of the clause. */
  private int clause;

  private String previous = "";

  DescriptionReader(String text) {
    source =
        Source.of(text)
            .replace(Pattern.compile("[’‘]"), "'")
            .replace(Pattern.compile("\\p{Pd}"), "-")
            .replace(IDLE_PHRASE, " ")
            .replace(REASON, " ")
            .replace(
                Pattern.compile("(?i)\\bnon[- ]?(?=\\p{L}{3})|\\b(?:in|un)(?=homo|exact|sep)"),
                "non ");
  }

  Description description() {
    Matcher words = WORD.matcher(source.text());
    while (words.find()) {
      String word = words.group().toLowerCase(Locale.ROOT);
      if (!take(word, source.after(words.end())) && !source.text().strip().matches("\\p{Lu}")) {
        throw source.error(
            words.start(),
            "\""
                + words.group()
                + "\" is not known here. Use words such as \"second order, linear, not"
                + " homogeneous\".");
      }
      previous = word;
    }
    if (denies) {
      throw source.error(
          source.text().length(), "Say what it is that does not hold, as in \"not linear\".");
    }
    return new Description(orders, claims.stream().distinct().toList(), isPartial, deniesTheRest);
  }

  private boolean take(String word, char next) {
    Optional<Aspect> aspect =
        STEMS.entrySet().stream()
            .filter(stem -> stem.getValue().matcher(word).matches())
            .map(Map.Entry::getKey)
            .findFirst();
    Optional<Integer> order = order(word);
    boolean endsClause =
        " ,;.\n)".indexOf(next) >= 0 || source.text().contains(":") || source.text().contains("?");
    if (aspect.isPresent()) {
      claim(aspect.get(), true);
    } else if (word.matches("variable|varying")) {
      claim(Aspect.CONSTANT_COEFFICIENTS, false);
    } else if (word.matches("forced|unforced")) {
      claim(Aspect.HOMOGENEOUS, word.equals("unforced"));
    } else if (order.isPresent()) {
      orders.add(order.get());
      return !denies;
    } else if (word.matches("yes|true|no|false") && endsClause && claims.size() > clause) {
      Description.Claim asked = claims.remove(claims.size() - 1);
      claims.add(new Description.Claim(asked.aspect(), asked.holds() == word.matches("yes|true")));
      clause = claims.size();
    } else if (word.matches("only|none")
        || (word.equals("neither") && (next == ' ' || next == '.'))) {
      deniesTheRest = true;
    } else if (word.matches("not|non|no|isn't|isnt|doesn't|neither|nor|without")) {
      denies = word.matches("nor|neither") || !denies;
    } else if (word.equals("or")) {
      denies = wasDenied;
      return wasDenied;
    } else if (word.matches("[,;.\\n/]|and|but|&")) {
      clause = claims.size();
      return !denies;
    } else if (word.matches("pde|partial")) {
      isPartial = !denies;
      denies = false;
    } else {
      return IDLE.matcher(word).matches();
    }
    return true;
  }

  private void claim(Aspect aspect, boolean holds) {
    claims.add(new Description.Claim(aspect, holds != denies));
    wasDenied = denies && !previous.equals("non");
    denies = false;
  }

  private static Optional<Integer> order(String word) {
    int named = Math.max(ORDINALS.indexOf(word), CARDINALS.indexOf(word));
    return named >= 0
        ? Optional.of(named)
        : Optional.of(word)
            .filter(any -> word.matches("\\d\\d?(?:st|nd|rd|th)?"))
            .map(digits -> Integer.parseInt(digits.replaceAll("\\D", "")));
  }
}
