package dev.wronski.notation.formula;

import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Lexer;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Token;
import dev.wronski.notation.text.Token.Kind;
import dev.wronski.notation.text.VectorSpellings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out from a problem's tokens which name is the unknown function and which the variable. */
public final class Unknowns {
  private final Source source;
  private final List<Token> tokens;
  private final Set<String> named;
  private final Set<String> constants;

  private Unknowns(Source source, List<Token> tokens, Set<String> named, Set<String> constants) {
    this.constants = constants;
    this.source = source;
    this.tokens = tokens;
    this.named = named;
  }

  public static Roles of(Source source, Set<String> constants) {
    Lexer lexer =
        new Lexer(
            source, new Scope(Scope.Part.PROBLEM, Set.of(), "", Set.of()), new Choices(Set.of()));
    return new Unknowns(source, lexer.tokens(), lexer.namedVariables(), constants).roles();
  }

  /** The tokens with each d before one of the two names joined to it. */
  public static List<Token> joinDifferentials(List<Token> tokens, Roles roles) {
    List<Token> joined = new ArrayList<>();
    for (Token token : tokens) {
      int last = joined.size() - 1;
      if (last >= 0
          && joined.get(last).isName("d")
          && (token.isName(roles.unknown()) || token.isName(roles.variable()))) {
        Token d = joined.get(last);
        joined.set(last, new Token(Kind.DIFFERENTIAL, token.text(), d.start(), d.spaced()));
      } else {
        joined.add(token);
      }
    }
    return joined;
  }

  private Token token(int index) {
    return tokens.get(Math.min(index, tokens.size() - 1));
  }

  private List<String> namesWhere(IntPredicate test) {
    return IntStream.range(0, tokens.size())
        .filter(i -> token(i).kind() == Kind.NAME && test.test(i))
        .mapToObj(i -> token(i).text())
        .distinct()
        .toList();
  }

  private boolean hasArgument(int index) {
    return token(index + 1).opens()
        && token(index + 2).kind() == Kind.NAME
        && token(index + 3).closes();
  }

  private Roles roles() {
    if (named.size() > 1) {
      throw source.error(
          0,
          "The derivatives are taken with respect to "
              + String.join(" and ", named)
              + ". An ordinary differential equation has one variable.");
    }
    Optional<Roles> system = new SystemRoles(source, tokens, named, constants).roles();
    if (system.isPresent()) {
      return system.get();
    }
    List<String> primed =
        new ArrayList<>(
            namesWhere(i -> token(i + 1).is("'") || (hasArgument(i) && token(i + 4).is("'"))));
    if (primed.stream().anyMatch(name -> !isGiven(name))
        || (named.isEmpty() && primed.contains("delta") && primed.size() > 1)) {
      primed.removeIf(this::isGiven);
    }
    if (primed.size() > 1) {
      throw source.error(
          0,
          "There are derivatives of "
              + String.join(" and ", primed)
              + ", but only one equation. Give an equation for each unknown, as in x' = y, y' ="
              + " -x.");
    } else if (primed.size() == 1) {
      return withVariable(primed.get(0));
    }
    Optional<String> integrated = integrated();
    if (integrated.isPresent()) {
      return withVariable(integrated.get());
    }
    List<String> differentials = namesWhere(i -> i > 0 && token(i - 1).isName("d"));
    if (differentials.size() == 2 && named.isEmpty()) {
      String variable =
          Stream.of("t", "theta", "x")
              .filter(differentials::contains)
              .findFirst()
              .orElse(differentials.get(differentials.get(0).equals("y") ? 1 : 0));
      return new Roles(
          differentials.get(1 - differentials.indexOf(variable)), variable, false, true);
    }
    List<String> raised =
        namesWhere(i -> token(i + 1).is("^") && (token(i + 2).is("(") || token(i + 3).is("(")));
    List<String> all = namesWhere(i -> true);
    boolean operator =
        all.contains("D")
            || !named.isEmpty()
            || tokens.stream().anyMatch(token -> token.is("'") || token.text().equals("diff"));
    return Stream.concat(
            Stream.of("y", "u", "x")
                .filter(name -> raised.contains(name) || (operator && all.contains(name))),
            raised.stream().filter(name -> !name.equals("e")))
        .findFirst()
        .map(this::withVariable)
        .orElseThrow(() -> noDerivative(source));
  }

  /** Whether a name with a prime is rather that of a given function, as in y' + y = f'(x). */
  private boolean isGiven(String name) {
    return name.matches("[fghpq]|delta")
        && namesWhere(i -> token(i).isName(name) && !token(afterPrimes(i)).opens()).isEmpty();
  }

  private int afterPrimes(int name) {
    int next = name + 1;
    while (token(next).is("'")) {
      next++;
    }
    return next;
  }

  /** The unknown of an integral equation: the name that has an argument both inside and outside. */
  private Optional<String> integrated() {
    if (tokens.stream()
            .noneMatch(
                token ->
                    token.is("∫")
                        || (token.kind() == Kind.FUNCTION
                            && token.text().matches("integrate|conv")))
        && namesWhere(
                i ->
                    i > 0
                        && token(i - 1).is("(")
                        && token(i - 2 < 0 ? 0 : i - 2).is(")")
                        && token(i + 1).is(")"))
            .isEmpty()) {
      return Optional.empty();
    }
    return Stream.of("y", "u", "i", "I", "q", "phi", "x", "f", "g")
        .filter(
            name ->
                IntStream.range(0, tokens.size()).filter(i -> token(i).isName(name)).count()
                        > (name.equals("y") ? 0 : 1)
                    && (name.equals("y") || namesWhere(i -> token(i + 1).opens()).contains(name)))
        .findFirst();
  }

  /** The letters that an integral binds. They are the variable only if nothing else can be. */
  private Set<String> boundLetters() {
    Set<String> bound = new HashSet<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (token(i).kind() == Kind.DIFFERENTIAL) {
        bound.add(token(i).text());
      } else if (token(i).is(",") && token(i + 1).kind() == Kind.NAME && token(i + 2).is(",")) {
        bound.add(token(i + 1).text());
      }
    }
    return bound;
  }

  public static UnreadableException noDerivative(Source source) {
    return source.error(
        0, "There is no derivative here. Type a differential equation, such as y'' + y = x.");
  }

  private Roles withVariable(String unknown) {
    List<String> candidates = new ArrayList<>(named);
    for (int i = 0; i < tokens.size() && !endsEquation(i); i++) {
      int end = afterPrimes(i) - 1;
      if (token(i).isName(unknown) && hasArgument(end) && !token(end + 1).spaced()) {
        candidates.add(token(end + 2).text());
      }
    }
    List<String> all = namesWhere(i -> true);
    Stream.of("x", "t").filter(all::contains).forEach(candidates::add);
    if (unknown.equals("r") && all.contains("theta")) {
      candidates.add("theta");
    }
    candidates.removeIf(
        name ->
            name.equals(unknown)
                || (name.equalsIgnoreCase(unknown)
                    && !named.contains(name)
                    && source.text().contains(VectorSpellings.CALL))
                || name.equals("pi")
                || name.equals("e"));
    Set<String> bound = boundLetters();
    candidates.sort(Comparator.comparing(bound::contains));
    if (named.contains(unknown)) {
      throw source.error(0, unknown + " cannot be both the unknown function and the variable.");
    }
    return candidates.isEmpty()
        ? new Roles(unknown, unnamedVariable(unknown).orElse(usualVariable(unknown)), true, false)
        : new Roles(unknown, candidates.get(0), false, false);
  }

  static String usualVariable(String unknown) {
    return unknown.matches("[yuwft]") ? "x" : "t";
  }

  /**
   * Where there is no x or t, a letter that stands as only a variable does: z or a lone θ inside a
   * function, and r, s, z or ρ before the second derivative or under the first, as in r²R'' + rR'
   * and u'/r.
   */
  private Optional<String> unnamedVariable(String unknown) {
    String typed =
        tokens.stream()
            .map(token -> token.kind() == Kind.FUNCTION ? "F" : token.text())
            .collect(Collectors.joining(" ", " ", " "));
    String y = Pattern.quote(unknown);
    return Stream.of("r", "z", "theta", "rho", "s")
        .filter(name -> !name.equals(unknown) && !constants.contains(name))
        .filter(
            name ->
                Pattern.compile(
                        "(?: L (?:\\^ [({ ]*\\d [)} ]*)?(?:\\* )?Y ' '| Y ' / L | / L (?:\\) )?(?:\\* )?Y '| L Y ' \\) '| L \\^ [({ ]*2 [)} ]*\\) (?:\\* )?Y ' ')"
                                .replace("L", name)
                                .replace("Y", y)
                            + (name.equals("z")
                                    || (name.equals("theta") && namesWhere(i -> true).size() == 2)
                                ? "| F (?:\\( )?(?:\\d+ )?" + name + " "
                                : ""))
                    .matcher(typed)
                    .find())
        .findFirst();
  }

  private boolean endsEquation(int index) {
    return token(index).is(",")
        && tokens.subList(0, index).stream().anyMatch(token -> token.is("="));
  }
}
