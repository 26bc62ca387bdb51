package dev.wronski.notation;

import static dev.wronski.algebra.Function.DERIVATIVE;
import static dev.wronski.algebra.Rational.ZERO;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Power;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.api.Internal;
import dev.wronski.notation.formula.Cursor;
import dev.wronski.notation.formula.Parser;
import dev.wronski.notation.text.Brackets;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Choices.Site;
import dev.wronski.notation.text.Lexer;
import dev.wronski.notation.text.Readings;
import dev.wronski.notation.text.Remainders;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import dev.wronski.notation.text.Token;
import dev.wronski.notation.text.Token.Kind;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an answer to a problem, in every way that it could be meant. */
public final class AnswerReader {
  private static final int MOST_BRANCHES = 16;
  private static final Pattern SINGLE_LIST = Pattern.compile("(?s)^\\s*+[{\\[](.*)[}\\]]\\s*+$");
  private static final Pattern DOUBLE_LIST = Pattern.compile("(?s)^\\s*+\\{\\{(.*)\\}\\}\\s*+$");
  private static final Pattern BETWEEN_LISTS =
      Pattern.compile("\\}\\s*+,\\s*+\\{(?=\\w++[\\[(]\\w[\\])]\\s*+=)");
  private static final String CONSTANTS =
      "(?:[A-Za-z]_?\\{?\\d*+\\}?(?:\\s*+,\\s*+|\\s++and\\s++)?){1,8}";

  /** A closing remark about the constants, such as ", C ∈ R" or "where A and B are constants". */
  private static final Pattern REMARK =
      Pattern.compile(
          "(?:[,;]\\s*+(?:where\\s++|with\\s++|for\\s++)?|\\s(?:where|with|for)\\s++|\\s\\()(?:any\\s++|arbitrary\\s++|some\\s++)?(?:constants?\\s++"
              + CONSTANTS
              + "|"
              + CONSTANTS
              + "\\s*+(?:(?:∈|\\\\in|in)\\s*+(?:\\\\mathbb\\{R\\}|\\\\?R)|(?<![xt]\\s?)>\\s*+0|(?:≠|!=|\\\\n"
              + "eq?)\\s*+0|(?:is\\s++|are\\s++|=\\s*+|-\\s*+)?(?:an?\\s++|any\\s++)?(?:(?:arbitrary|real|constants?|const|numbers?)\\s*+){1,3}))\\)?\\.?\\s*+$");

  private static final Pattern LEADING_EQUALS = Pattern.compile("^\\s*+=(?=[^=]*+$)");
  private static final Pattern INTEGRAL_NAME =
      Pattern.compile(
          "^\\s*+(?:\\\\?(?:[Pp]hi|[Pp]si)|[A-ZΦΨφψfghuv])\\s*+\\(\\s*+\\p{L}\\s*+,\\s*+\\p{L}\\s*+\\)\\s*+=|^\\s*+[FHIUVΦΨ]\\s*+=(?=.*=)");

  private static final Pattern LABEL =
      Pattern.compile(
          "^\\s*+(?:[fF]|[yY](?:_?\\{?[a-z]{1,3}\\}?)?|([A-Za-z]))\\s*+(?:[(\\[]\\s*+([a-z])\\s*+[)\\]])?\\s*+=");

  private final Problem problem;
  private final boolean variableAssumed;
  private final Source source;
  private final Symbol variable;
  private final Readings<Reading> readings;

  /**
   * Reads the answer in the usual way.
   *
   * @throws UnreadableException if the text is malformed or beyond a limit
   */
  public AnswerReader(ReadProblem read, String text) {
    problem = read.problem();
    variableAssumed = read.variableAssumed();
    Source whole = withoutWrapping(Spellings.unify(Remainders.marked(text, names())));
    Matcher label = LABEL.matcher(whole.text());
    String argument = label.find() ? label.group(2) : null;
    boolean renames = argument != null && variableAssumed && !names().contains(argument);
    variable = renames ? Symbol.of(requireNonNull(argument)) : problem.variable();
    source = relabelled(whole);
    readings = new Readings<>(source, choices -> read(choices, variable, false));
  }

  /**
   * Reads a first integral F(x, y), with or without its label and its "= C", as the equation of its
   * level curves.
   */
  @Internal
  public static AnswerReader ofLevelCurves(ReadProblem read, String text) {
    String bare = INTEGRAL_NAME.matcher(text).replaceFirst("");
    return new AnswerReader(
        read,
        bare.contains("=")
            ? bare
            : bare.strip().replaceFirst("(?s)^\\$++([^$]*+)\\$++$|(?<!\\.)\\.$", "$1") + " = C_0");
  }

  /** The reading that the rules of precedence give. */
  public Reading usual() {
    return readings.usual();
  }

  /** The other readings, the likelier first. */
  public List<Reading> others() {
    Map<List<Equation>, Reading> others = new LinkedHashMap<>();
    for (Readings.Other<Reading> way : readings.others()) {
      others.putIfAbsent(
          way.value().branches(),
          new Reading(way.value().branches(), way.value().decimals(), way.slip()));
    }
    Symbol other = Symbol.of(variable.name().equals("x") ? "t" : "x");
    if (variableAssumed
        && !names().contains(other.name())
        && mentions(other)
        && !mentions(problem.variable())) {
      attempt(Set.of(), other, problem.unknown().name().equals("y"))
          .ifPresent(reading -> others.putIfAbsent(reading.branches(), reading));
    }
    others.remove(usual().branches());
    return List.copyOf(others.values());
  }

  /** Whether the readings cover every plausible way; they do unless the doubts are very many. */
  public boolean isExhaustive() {
    return readings.isExhaustive();
  }

  /** A note for each place that can plausibly be read in two ways. */
  public List<Sentence> notes() {
    return readings.notes();
  }

  private boolean mentions(Symbol symbol) {
    return usual().branches().stream().anyMatch(branch -> branch.difference().has(symbol));
  }

  private Set<String> names() {
    Set<String> names = new HashSet<>(Set.of(problem.unknown().name()));
    problem.parameters().forEach(symbol -> names.add(symbol.name()));
    return names;
  }

  private static Source withoutWrapping(Source typed) {
    Source text = typed.replace(LEADING_EQUALS, "");
    if (Brackets.wrapAll(text.text())) {
      boolean doubled = DOUBLE_LIST.matcher(text.text()).matches();
      text =
          doubled
              ? text.replace(DOUBLE_LIST, "$1").replace(BETWEEN_LISTS, ",")
              : text.replace(SINGLE_LIST, "$1");
    }
    if (text.text().matches("(?s).*(?:[,;≠∈]|\\s\\(|where|with|for).*")) {
      text = text.replace(REMARK, "");
    }
    return text;
  }

  /** Takes f(x) = … and y_h = … as the unknown, where the unknown itself does not appear. */
  private Source relabelled(Source text) {
    Matcher label = LABEL.matcher(text.text());
    String unknown = problem.unknown().name();
    if (!label.find()
        || label.group(1) != null
        || text.text().substring(label.end()).contains(unknown)) {
      return text;
    }
    String name = label.group().replaceAll("[\\s{}=]|[(\\[].*", "");
    boolean ownArgument = label.group(2) == null || label.group(2).equals(variable.name());
    return names().contains(name) || !ownArgument || name.equals(variable.name())
        ? text
        : text.replace(LABEL, unknown + " =");
  }

  private Optional<Reading> attempt(Set<Site> flips, Symbol typedVariable, boolean slip) {
    try {
      return Optional.of(read(new Choices(flips), typedVariable, slip));
    } catch (UnreadableException notThatWay) {
      return Optional.empty();
    }
  }

  private Reading read(Choices choices, Symbol typedVariable, boolean slip) {
    Scope scope =
        new Scope(
            Scope.Part.FORMULA, Set.of(problem.unknown().name()), typedVariable.name(), names());
    List<Token> tokens = new Lexer(source, scope, choices).tokens();
    refuseMisuseOfUnknown(tokens, typedVariable);
    boolean twoSigns = tokens.stream().anyMatch(token -> token.is("±") || token.is("∓"));
    Set<Equation> branches = new LinkedHashSet<>();
    Set<Rational> decimals = new LinkedHashSet<>();
    for (boolean upper : twoSigns ? List.of(true, false) : List.of(true)) {
      Cursor in = new Cursor(source, tokens, choices);
      Parser parser = new Parser(in, scope, upper);
      do {
        Token start = in.peek();
        List<Expr> sides = parser.statement(false).stream().map(Remainders::restored).toList();
        branches.addAll(
            equations(sides.stream().map(side -> renamed(side, typedVariable)).toList(), start));
      } while (in.peek().kind() != Kind.END);
      decimals.addAll(parser.decimals());
    }
    if (branches.size() > MOST_BRANCHES) {
      throw source.error(
          0, "The answer lists more than " + MOST_BRANCHES + " solutions, which is the limit.");
    }
    return new Reading(List.copyOf(branches), decimals, slip);
  }

  private Expr renamed(Expr side, Symbol typedVariable) {
    return typedVariable.equals(problem.variable())
        ? side
        : side.substituteAsGiven(
            Map.of(typedVariable, problem.variable(), problem.variable(), typedVariable));
  }

  private void refuseMisuseOfUnknown(List<Token> tokens, Symbol typedVariable) {
    String unknown = problem.unknown().name();
    if (tokens.size() > 4
        && tokens.get(0).isName(unknown)
        && tokens.get(1).opens()
        && !tokens.get(2).isName(typedVariable.name())
        && tokens.get(3).closes()
        && tokens.get(4).is("=")) {
      throw source.error(
          tokens.get(2).start(),
          "The variable of this problem is "
              + typedVariable
              + ". Type "
              + unknown
              + "("
              + typedVariable
              + ") = …");
    }
  }

  private void refuseUndefined(Expr typed, Token start) {
    try {
      typed.canonical();
    } catch (UndefinedException undefined) {
      throw source.error(
          start.start(), "Part of the answer is undefined: " + undefined.getMessage() + ".");
    } catch (LimitExceededException limit) {
      throw source.error(
          start.start(), "The answer is beyond a limit: " + limit.getMessage() + ".");
    }
  }

  private List<Equation> equations(List<Expr> sides, Token start) {
    Symbol unknown = problem.unknown();
    Expr all = new Tuple(sides);
    refuseUndefined(all, start);
    if (all.anyMatch(
        node -> node.is(DERIVATIVE) || (node instanceof Symbol symbol && symbol.primes() > 0))) {
      throw source.error(
          start.start(), "The answer still has a derivative in it. Give " + unknown + " itself.");
    } else if (sides.size() == 1 && all.has(unknown)) {
      throw source.error(
          start.start(),
          "The answer has "
              + unknown
              + " in it but no =. Type "
              + unknown
              + " = … in terms of "
              + variable
              + ", or a whole equation.");
    } else if (sides.size() == 1) {
      return List.of(new Equation(unknown, sides.get(0)));
    }
    List<Equation> equations = new ArrayList<>();
    for (Expr side : sides.subList(1, sides.size())) {
      if (sides.size() > 2
          && side instanceof Sum
          && side.terms().stream()
              .allMatch(
                  term ->
                      term instanceof Symbol part
                          && part.name().startsWith(unknown.name() + "_"))) {
        continue; // the y_h + y_p of y = y_h + y_p = …
      }
      Equation equation =
          side.equals(unknown)
              ? new Equation(side, sides.get(0))
              : new Equation(sides.get(0), side);
      if (!equation.difference().has(unknown)) {
        throw source.error(
            start.start(),
            "This equation does not have the unknown "
                + unknown
                + " in it. Type "
                + unknown
                + " = …");
      }
      // A product is zero where one of its factors is.
      List<Expr> factors =
          equation.left().factors().stream().filter(factor -> factor.has(unknown)).toList();
      boolean splits =
          equation.right().isZero()
              && factors.stream()
                  .allMatch(
                      factor ->
                          factor.exponent() instanceof Rational power
                              && power.signum() > 0
                              && (factor.base() instanceof Sum || factor.base().equals(unknown)));
      equations.addAll(
          splits && (factors.size() > 1 || factors.get(0) instanceof Power)
              ? factors.stream().map(factor -> new Equation(factor.base(), ZERO)).toList()
              : List.of(equation));
    }
    if (equations.isEmpty()) {
      throw source.error(start.start(), "Write out the parts of the sum.");
    }
    return equations;
  }
}
