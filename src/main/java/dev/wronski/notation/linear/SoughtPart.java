package dev.wronski.notation.linear;

import dev.wronski.algebra.Symbol;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import dev.wronski.problem.GeneralProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The part of a solution that was asked for, in an answer that may give other parts too. In "x_tr =
 * e^(-t), x_ss = cos t" the steady state is the second formula.
 */
public enum SoughtPart {
  PARTICULAR("[pP]|part|particular|PI|pi|ss|sp", "particular"),
  STEADY_STATE(
      "ss|SS|s\\.s\\.?|[sS]|sp|st|steady|stat|per|inf|\\\\infty|[pP]", "steady.*|particular");

  private static final String OTHER_TAGS = "[hHcCg]|hom|gen|tr|t|T|trans|transient|CF|cf";
  private static final Pattern OTHER_WORDS =
      Pattern.compile("homogeneous|complementary|general|transient");
  private static final Pattern TERMS =
      Jottings.words(
          "steady(?:[- ]state|[- ]periodic)?(?:"
              + " (?:current|charge|response|part|motion|temperature|term))?|particular"
              + " integral|(?-i:P\\.?I\\.?)(?= ?[=:])");

  /** "x → cos t as t → ∞" gives the steady state too. */
  private static final Pattern LIMIT =
      Pattern.compile("([^→=]+)→([^→]+?),? (?:as|when) \\w ?→ ?\\+?(?:∞|inf(?:inity)?|oo)");

  private enum Role {
    SOUGHT,
    OTHER_PART,
    WHOLE,
    WORKING
  }

  private final String tags;
  private final Pattern words;

  SoughtPart(String tags, String words) {
    this.tags = tags;
    this.words = Pattern.compile(words);
  }

  /** The answer without the other parts, and with the unknowns' own names as its labels. */
  public String in(String answer, GeneralProblem problem) {
    Source source = Jottings.withoutStars(Spellings.unify(answer)).replace(TERMS, "steady");
    if (this == STEADY_STATE) {
      source = source.replace(LIMIT, "$1 = $2");
    }
    Scope scope = Scope.of(Scope.Part.ANSWER, problem.variable(), problem.parameters());
    try {
      source =
          withoutOtherParts(source, new Jottings(source, scope, new Choices(Set.of())), problem);
    } catch (UnreadableException malformed) {
      return answer; // The reader of solutions says what is wrong with it.
    }
    for (String name : names(problem)) {
      source =
          source.replace(
              tagged(name, tags),
              problem.unknowns().size() == 1 ? problem.symbols().get(0).name() : name);
    }
    return source.text().replace("steady", "answer");
  }

  /** The unknowns, and the letters that books use for a particular solution or for a column. */
  private static List<String> names(GeneralProblem problem) {
    return problem.symbols().stream()
        .map(Symbol::name)
        .flatMap(
            name ->
                Stream.of(
                    name,
                    name.substring(0, 1),
                    name.substring(0, 1).toUpperCase(Locale.ROOT),
                    name.toLowerCase(Locale.ROOT)))
        .distinct()
        .filter(
            name ->
                !problem.parameters().contains(Symbol.of(name))
                    && !name.equals(problem.variable().name()))
        .toList();
  }

  /**
   * A name with one of the tags, where it is a label: y_p, yp(x) or y_{p}', and x_{1p} or x_p1 for
   * x1.
   */
  private static Pattern tagged(String name, String tags) {
    String stem = name.replaceFirst("\\d+$", "");
    String digit = name.substring(stem.length());
    String tag = "\\{?(?:" + tags + ")\\}?";
    String index =
        digit.isEmpty()
            ? tag
            : "\\{?(?:%1$s\\}?[_,]?%2$s|%2$s[_,]?\\{?%1$s\\}?)\\}?".formatted(digit, tag);
    return Pattern.compile(
        "(?<![\\w\\\\])" + Pattern.quote(stem) + "_?" + index + "(?='*(?:\\(\\w\\))? *[=≈])");
  }

  private Source withoutOtherParts(Source source, Jottings jottings, GeneralProblem problem) {
    List<Entry> entries = jottings.entries;
    List<Role> roles = new ArrayList<>();
    for (Entry entry : entries) {
      roles.add(
          role(entry, problem)
              .orElse(roles.isEmpty() ? Role.WORKING : roles.get(roles.size() - 1)));
    }
    int last = roles.lastIndexOf(Role.SOUGHT);
    if (last < 0) {
      return source;
    }
    // After a trial form, "y = …" may be that form with its coefficients found.
    boolean isOpen =
        jottings
            .legible(Jottings.result(entries.get(last)))
            .filter(formula -> !jottings.foreign(formula).isEmpty())
            .isPresent();
    StringBuilder text = new StringBuilder(source.text());
    for (int i = 0; i < entries.size(); i++) {
      if (roles.get(i) == Role.OTHER_PART
          || (roles.get(i) == Role.WHOLE && (i < last || !isOpen))) {
        entries.get(i).refuseWeightyWords(source);
        int from = i == 0 ? 0 : end(entries.get(i - 1), source);
        int to = end(entries.get(i), source);
        text.replace(from, to, " ".repeat(to - from));
      }
    }
    return source.overwritten(text.toString());
  }

  /** The place after an entry, and after the bracket of a column that ends with it. */
  private static int end(Entry entry, Source source) {
    int end = entry.statement().end();
    return end < source.text().length() && ")]".indexOf(source.text().charAt(end)) >= 0
        ? end + 1
        : end;
  }

  /** Empty for a formula that only goes on with the one before it. */
  private Optional<Role> role(Entry entry, GeneralProblem problem) {
    String label = entry.sides().size() > 1 ? entry.sides().get(0).text() + " =" : "";
    Predicate<String> isTagged =
        some ->
            names(problem).stream().anyMatch(name -> tagged(name, some).matcher(label).lookingAt());
    if (isTagged.test(tags)) {
      return Optional.of(Role.SOUGHT);
    } else if (isTagged.test(OTHER_TAGS) || Jottings.isHeaded(entry, OTHER_WORDS)) {
      return Optional.of(Role.OTHER_PART);
    } else if (Jottings.isHeaded(entry, words)) {
      return Optional.of(Role.SOUGHT);
    } else if (entry.name().filter(names(problem)::contains).isEmpty()) {
      return Optional.of(Role.WORKING).filter(any -> !label.isEmpty() || !entry.words().isEmpty());
    }
    // In a system, a heading speaks of the components that follow it too.
    boolean isLaterComponent =
        problem.symbols().stream()
            .skip(1)
            .anyMatch(unknown -> entry.name().get().equals(unknown.name()));
    return Optional.of(Role.WHOLE).filter(any -> !isLaterComponent);
  }
}
