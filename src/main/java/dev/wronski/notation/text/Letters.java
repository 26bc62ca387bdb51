package dev.wronski.notation.text;

import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Choices.Site;
import dev.wronski.notation.text.Token.Kind;
import dev.wronski.problem.Sentence;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the names in a run of letters: Acosx is A, cos and x. */
public final class Letters {
  private static final Pattern VARYING_POWER = Pattern.compile("\\^[({]?-?[xt]");

  /** Legendre's, Hermite's and the like, which are not known here. */
  private static final Pattern INDEXED_FUNCTION = Pattern.compile("[PQEHL]_\\{?\\w\\}?\\(-?\\w\\)");

  /** Beside i1', the i2 of a problem is a name too. */
  private static final Pattern INDEXED_CURRENT = Pattern.compile("i\\d(?:'|/ ?d)");

  private static final Pattern INFINITY = Pattern.compile("(?i)(?:inf|infinity|infty|oo)\\b");
  private static final Pattern NAMED_CONSTANT =
      Pattern.compile("\\b(?:(?i:[ck]onst(?:ante?)?)|[Cc]te|[Cc]ste?)\\b\\.?");
  private static final Pattern MISTYPED_LOGARITHM = Pattern.compile("In(?= *+[(|\\w\\\\])");
  private static final Pattern INDEXED_UNKNOWN =
      Pattern.compile("(?<![A-Za-z])(?:[A-Z][a-jl-qs-z]|[a-z]o)(?![\\w^(\'])");

  private static final Pattern NUMBER_IN_BRACKETS = Pattern.compile("\\([-\\d./ ]++\\)");
  private static final Pattern BESSEL =
      Pattern.compile(
          "[JYNIK](?:(_?\\d++|_\\{\\d++\\}|_[a-zα-ω])\\s*+\\(([^()]*+)|_(?=\\(|\\{[^}]*+\\}+\\(|\\{[-\\\\]|\\\\))");

  /** A word in a problem, such as mass or Temp: a vowel inside, and no x or y at the end. */
  private static final Pattern WORD =
      Pattern.compile(
          "[A-Za-z][a-z]*[aeiou][a-z]*[a-wz](?<!e)(?![A-Za-z])|[A-Za-z][a-z]*[aeiou][a-z]+e(?![A-Za-z^])");

  /** A token's kind, its text and where it ends. */
  record Word(Kind kind, String text, int end) {}

  private final Source source;
  private final String text;
  private final Scope scope;
  private final Choices choices;
  private final Subscripts subscripts;

  Letters(Source source, Scope scope, Choices choices) {
    this.source = source;
    this.text = source.text();
    this.scope = scope;
    this.choices = choices;
    this.subscripts = new Subscripts(source, scope, choices);
  }

  public static boolean isLatin(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }

  /** The symbol's name for a whole typed name such as θ, \theta or x_{1}. */
  public static String nameOf(String typed) {
    String bare = typed.replaceAll("\\\\var|[\\\\{}]|_(?=\\{?\\d)", "");
    return Greek.nameOf(bare.charAt(0)).map(name -> name + bare.substring(1)).orElse(bare);
  }

  /** The word that starts at a letter. */
  Word at(int start) {
    if ("iIo".indexOf(text.charAt(start)) >= 0
        && INFINITY.matcher(text).region(start, text.length()).lookingAt()) {
      return new Word(Kind.MARK, "∞", source.match(INFINITY, start).orElseThrow().end());
    }
    Matcher constant =
        NAMED_CONSTANT.matcher(text).useTransparentBounds(true).region(start, text.length());
    if (!scope.isProblem() && constant.lookingAt()) {
      // Each const of a formula is a constant of its own.
      long earlier =
          NAMED_CONSTANT
              .matcher(text)
              .region(
                  scope.unknowns().size() > 1
                          && choices.decide(new Site("const", 0, 0, Doubt.RARE), true)
                      ? 0
                      : text.lastIndexOf('=', start) + 1,
                  start)
              .results()
              .count();
      return new Word(Kind.NAME, earlier == 0 ? "const" : "const" + (earlier + 1), constant.end());
    }
    if (text.startsWith("EulerGamma", start)) {
      return new Word(Kind.NAME, "EulerGamma", start + 10);
    }
    if (text.charAt(start) == 'Σ' && !scope.isProblem() && !scope.declares("Sigma")) {
      return new Word(Kind.MARK, "∑", start + 1);
    }
    Optional<String> greek = Greek.nameOf(text.charAt(start));
    if (greek.isPresent()) {
      return greek(greek.get(), start + 1);
    }
    Word word =
        declared(start)
            .or(
                () ->
                    spelledGreek(start)
                        .filter(
                            letter ->
                                letter.end() - start
                                    > FunctionNames.at(text, start).orElse("").length())
                        .or(() -> function(start)))
            .or(() -> spelledGreek(start))
            .or(() -> bessel(start))
            .orElse(null);
    return word != null ? word : plain(start);
  }

  Word greek(String name, int end) {
    if (name.equals("Gamma") && text.startsWith("(", end)) {
      return new Word(Kind.FUNCTION, "gamma", end);
    }
    return name.equals("pi") ? new Word(Kind.NAME, name, end) : subscripts.read(name, end);
  }

  /** The longest of the known names that starts here. In an answer, T_a may be typed as Ta. */
  private Optional<Word> declared(int start) {
    Optional<Word> longest = Optional.empty();
    for (String name :
        Stream.of(scope.known(), scope.unknowns(), scope.defined())
            .flatMap(Set::stream)
            .filter(name -> name.length() > 1)
            .sorted()
            .toList()) {
      boolean indexed = name.contains("_") || Character.isDigit(name.charAt(1));
      String runTogether = name.replace("_", "").replaceFirst("0$", "o");
      for (String typed :
          indexed && scope.isAnswer() ? List.of(name, runTogether) : List.of(name)) {
        int end = start + typed.length();
        if (text.startsWith(typed, start)
            && !Character.isDigit(typed.charAt(typed.length() - 1))
            && FunctionNames.at(text, start).orElse("").length() <= typed.length()
            && longest.filter(word -> word.end() >= end).isEmpty()
            && (typed.equals(name) || isRunTogether(typed, start))) {
          longest =
              Optional.of(indexed ? new Word(Kind.NAME, name, end) : subscripts.read(name, end));
        }
      }
    }
    return longest;
  }

  /**
   * Ta is T_a and Vo is V_0, unless it is as well a product of known letters, or a function starts
   * inside it.
   */
  private boolean isRunTogether(String typed, int start) {
    boolean product = typed.chars().allMatch(c -> scope.declares(Character.toString(c)));
    return FunctionNames.at(text, start + typed.length() - 1).isEmpty()
        && !text.startsWith("e^", start + typed.length() - 1)
        && ((typed.matches("[xyXY][hp]") && !product)
            || choices.decide(
                new Site("name", start, start + typed.length(), Doubt.RARE), !product));
  }

  private Optional<Word> function(int start) {
    String name = FunctionNames.at(text, start).orElse("");
    int end = start + name.length();
    if (scope.isAnswer()
        && name.isEmpty()
        && !(scope.declares("I") || scope.declares("n"))
        && source.match(MISTYPED_LOGARITHM, start).isPresent()) {
      choices.remark(Sentence.of("\"In\" was read as ln, the natural logarithm."));
      return Optional.of(new Word(Kind.FUNCTION, "log", start + 2));
    } else if (text.startsWith("W(", start) && !scope.declares("W")) {
      boolean lambert = choices.decide(new Site("name", start, start + 1, Doubt.RARE), true);
      return lambert
          ? Optional.of(new Word(Kind.FUNCTION, "LambertW", start + 1))
          : Optional.empty();
    } else if (name.isEmpty()
        || (text.startsWith("gamma", start)
            && scope.isProblem()
            && !text.contains("sum(")
            && !text.contains("∑")
            && !NUMBER_IN_BRACKETS.matcher(text).region(end, text.length()).lookingAt())
        || (name.length() == 2
            && scope.declares(name.substring(0, 1))
            && scope.declares(name.substring(1)))) {
      return Optional.empty();
    }
    if (name.matches("log\\d++")
        && !text.startsWith("(", end)
        && !choices.decide(
            new Site("base", start, end, scope.isAnswer() ? Doubt.RARE : Doubt.PLAUSIBLE), true)) {
      return Optional.of(new Word(Kind.FUNCTION, "log", start + 3)); // ln 2 times what follows
    }
    // asin x is arcsin x or a·sin x; Asin x is rather A·sin x.
    if (FunctionNames.at(text, start + 1).orElse("").length() == name.length() - 1) {
      boolean whole =
          Character.isLowerCase(text.charAt(start))
              && !scope.declares(text.substring(start, start + 1));
      boolean doubtful = whole && scope.isProblem() && !text.startsWith("(", end);
      if (!choices.decide(
          new Site("name", start, end, doubtful ? Doubt.PLAUSIBLE : Doubt.RARE),
          whole || text.startsWith("*" + name + "(", start - 1))) {
        return Optional.empty();
      }
    }
    refuseMisspelling(start, end);
    return Optional.of(new Word(Kind.FUNCTION, FunctionNames.meaning(name), end));
  }

  /** In coss(x) and sine(x) the letters before the bracket are no argument. */
  private void refuseMisspelling(int start, int nameEnd) {
    int end = nameEnd;
    while (end < text.length()
        && Character.isLowerCase(text.charAt(end))
        && !scope.declares(text.substring(end, end + 1))
        && FunctionNames.at(text, end).isEmpty()
        && spelledGreek(end).isEmpty()) {
      end++;
    }
    if (end > nameEnd && text.startsWith("(", end) && !scope.unknowns().isEmpty()) {
      throw notAFunction(start, end);
    }
  }

  private UnreadableException notAFunction(int start, int end) {
    return source.error(
        start,
        "'"
            + text.substring(start, Math.min(end, start + 30))
            + "' is not a known function. Check its spelling, or put * between letters that are"
            + " multiplied.");
  }

  private Optional<Word> spelledGreek(int start) {
    if (text.startsWith("Pi", start) || text.startsWith("PI", start)) {
      return Optional.of(greek("pi", start + 2));
    }
    for (String name : Greek.NAMES) {
      if (text.startsWith(name, start) && !isProduct(name, start)) {
        return Optional.of(greek(name, start + name.length()));
      }
    }
    return Optional.empty();
  }

  /** Whether what looks like a Greek name is not one: psin x, mu'' with the unknown u, e^(xi). */
  private boolean isProduct(String name, int start) {
    if (name.equals("ell") || name.equals("hbar")) {
      return (start > 0 && isLatin(text.charAt(start - 1)))
          || (!scope.isProblem() && !scope.declares(name));
    } else if (name.length() == 2 && !name.equals("pi")) {
      return scope.varies(name.substring(1))
          || text.startsWith("'", start + 2)
          || (name.equals("xi")
              && !scope.isProblem()
              && choices.decide(
                  new Site("name", start, start + 2, Doubt.RARE),
                  start > 0
                      && (isLatin(text.charAt(start - 1))
                          || Character.isDigit(text.charAt(start - 1)))));
    }
    return FunctionNames.at(text, start + 1).orElse("").length() >= name.length();
  }

  private Optional<Word> bessel(int start) {
    if ("JYNIK".indexOf(text.charAt(start)) < 0) {
      return Optional.empty();
    }
    Matcher match = BESSEL.matcher(text).region(start, text.length());
    if (!match.lookingAt()) {
      return Optional.empty();
    }
    String letter = text.substring(start, start + 1);
    if (match.group(1) != null) {
      // K1(x + 1) is more likely a constant times a bracket.
      boolean spaced = text.charAt(match.end(1)) != '(';
      boolean usual =
          ("JY".contains(letter) && !spaced)
              || (!match.group(2).matches(".+[-+].*|")
                  && !(letter.equals("N") && !scope.varies(match.group(2))));
      if (scope.declares(nameOf(letter + match.group(1)))
          || !choices.decide(new Site("name", start, match.end(1), Doubt.RARE), usual)) {
        return Optional.empty();
      }
    }
    return Optional.of(
        new Word(
            Kind.BESSEL,
            "bessel" + letter.replace('N', 'Y').toLowerCase(Locale.ROOT),
            text.charAt(start + 1) == '_' ? start + 2 : start + 1));
  }

  private Word plain(int start) {
    if (start == 0 || !isLatin(text.charAt(start - 1))) {
      int end = start + 1;
      while (end < text.length()
          && isLatin(text.charAt(end))
          && FunctionNames.at(text, end).isEmpty()
          && spelledGreek(end).isEmpty()) {
        end++;
      }
      String run = text.substring(start, end);
      if (run.length() > 2) {
        refuseWords(run, start);
        if (scope.isProblem()
            && run.length() <= 30
            && WORD.matcher(text).region(start, text.length()).lookingAt()
            && (end == text.length() || !isLatin(text.charAt(end)))) {
          return subscripts.read(run, end);
        }
      }
    }
    String letter = text.substring(start, start + 1);
    if (scope.isProblem() && isIndexedUnknown(start)) {
      return new Word(Kind.NAME, text.substring(start, start + 2), start + 2);
    } else if (scope.isAnswer()
        && text.startsWith("o", start + 1)
        && scope.unknowns().contains(letter)
        && source.match(INDEXED_UNKNOWN, start).isPresent()) {
      return new Word(Kind.NAME, letter + "0", start + 2);
    }
    Word word = subscripts.read(letter, start + 1);
    // i2x is a product, and so is C2^x.
    if (!scope.declares(word.text())
        && !text.startsWith("_", start + 1)
        && !(scope.isProblem() && INDEXED_CURRENT.matcher(text).find() && letter.equals("i"))
        && (letter.matches(scope.isAnswer() ? "[ij]" : "i")
            || (word.end() > start + 1
                && VARYING_POWER.matcher(text).region(word.end(), text.length()).lookingAt()))) {
      return new Word(Kind.NAME, letter, start + 1);
    } else if (!scope.isProblem()
        && !scope.declares(word.text())
        && INDEXED_FUNCTION.matcher(text).region(start, text.length()).lookingAt()) {
      throw notAFunction(start, word.end());
    }
    boolean bareDigits = word.end() > start + 1 && text.charAt(start + 1) != '_';
    if (bareDigits
        && !word.text().equals(scope.variable() + "0")
        && !scope.isProblem()
        && !scope.declares(word.text())
        && (letter.equals("e") || letter.equals(scope.variable()))) {
      throw source.error(
          start + 1,
          "A digit right after "
              + letter
              + " is unclear. Type "
              + letter
              + "^ for a power, or "
              + letter
              + "* for a product.");
    }
    return word;
  }

  /**
   * Beside an unknown T, the Ta of k(T - Ta) is one name. So is the yo beside an unknown y. But r
   * and k are rates, so Pr is a product.
   */
  private boolean isIndexedUnknown(int start) {
    return Stream.of("", "1")
            .anyMatch(index -> scope.unknowns().contains(text.charAt(start) + index))
        && source.match(INDEXED_UNKNOWN, start).isPresent()
        && !scope.declares(text.substring(start + 1, start + 2))
        && choices.decide(new Site("one name", start, start + 2, Doubt.PLAUSIBLE), true);
  }

  /** A misspelt function or a word of prose must not pass for a product of constants. */
  private void refuseWords(String run, int start) {
    long strange =
        run.chars()
            .filter(
                c -> Character.isLowerCase(c) && c != 'e' && !scope.declares(Character.toString(c)))
            .count();
    boolean called =
        text.startsWith("(", start + run.length()) || text.startsWith("[", start + run.length());
    boolean suspect =
        !scope.isProblem()
            ? strange >= (called ? 2 : 3)
            : called
                && strange >= 3
                && !scope.unknowns().isEmpty()
                && !scope.varies(run.substring(run.length() - 1));
    if (suspect) {
      throw called
          ? notAFunction(start, start + run.length())
          : source.error(
              start,
              "This looks like words, or like a misspelt function. Type a formula, with * between"
                  + " letters that are multiplied.");
    }
  }
}
