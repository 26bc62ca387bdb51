package dev.wronski.notation.formula;

import dev.wronski.algebra.Call;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.text.Choices.Doubt;
import dev.wronski.notation.text.Greek;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Token;
import dev.wronski.notation.text.Token.Kind;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Looks at a name before a bracket, which may be a factor, a given function, a step, an impulse or
 * a delayed unknown. Where that is in doubt, a problem gets a remark, and an answer is read both
 * ways.
 */
record Applications(Parser parser, Cursor in, Scope scope) {
  private static final Pattern STEP = Pattern.compile("[uUH]|[Tt]heta|delta");
  private static final Pattern FUNCTION = Pattern.compile("[fghpquvwFGHQUW]\\d?|[Pp][hs]i");

  /** What stands in the bracket, by its tokens. */
  private record Argument(List<Token> tokens, boolean isSum) {
    /** The bracket that opens so many tokens ahead. */
    static Argument at(Cursor in, int ahead) {
      List<Token> tokens =
          IntStream.range(ahead + 1, in.after(ahead) - 1).mapToObj(in::peek).toList();
      boolean sum = false;
      for (int next = in.after(ahead + 1); next <= ahead + tokens.size(); next = in.after(next)) {
        sum |= (in.peek(next).is("+") || in.peek(next).is("-")) && !in.peek(next - 1).is("^");
      }
      return new Argument(tokens, sum);
    }

    boolean has(Predicate<String> name) {
      return tokens.stream()
          .anyMatch(token -> token.kind() == Kind.NAME && name.test(token.text()));
    }

    boolean varies(Scope scope) {
      return has(scope::varies);
    }

    /** Whether it is the variable plus or minus a constant, as t − 1 is. */
    boolean isShift(Scope scope) {
      return isSum
          && tokens.get(0).isName(scope.variable())
          && (tokens.get(1).is("-") || tokens.get(1).is("+"))
          && !new Argument(tokens.subList(1, tokens.size()), true)
              .has(name -> name.equals(scope.variable()) || scope.unknowns().contains(name));
    }
  }

  /**
   * Reads what follows a name, if the name is that of a function. A factor is left to the caller.
   *
   * @throws UnreadableException if an answer has a function that the problem does not give
   */
  Optional<Expr> read(Token name) {
    String letter = name.text();
    Optional<Expr> term = termOfSequence(letter);
    if (term.isPresent()) {
      return term;
    }
    int primes = 0;
    while (in.peek(primes).is("'")) {
      primes++;
    }
    boolean known =
        scope.functions().contains(letter) || parser.gathered().functions().contains(letter);
    if (!in.peek(primes).opens()
        || (in.peek(primes).spaced() && !(known && Argument.at(in, primes).tokens().size() == 1))) {
      return known && !scope.defined().contains(letter)
          ? Optional.of(withoutArgument(name))
          : Optional.empty();
    } else if (known
        && scope.defined().contains(letter)
        && primes == 0
        && (in.peek(1).isName(scope.variable()) || scope.unknowns().contains(in.peek(1).text()))
        && in.peek(2).closes()) {
      return Optional.empty(); // the name as it was defined
    } else if (known) {
      return Optional.of(given(name));
    }
    Argument argument = Argument.at(in, primes);
    if (letter.equals("delta")
        && !scope.isAnswer()
        && !scope.declares(letter)
        && argument.tokens().size() == 1
        && argument.tokens().get(0).kind() == Kind.NUMBER) {
      throw in.error(
          name,
          "An impulse needs the variable, as in δ("
              + scope.variable()
              + " - "
              + argument.tokens().get(0).text()
              + ").");
    } else if (!argument.varies(scope) || letter.matches("e|i|pi|Q_.*")) {
      return Optional.empty();
    } else if (isStep(name, primes, argument)) {
      int order = in.primes();
      return Optional.of(
          letter.equals("delta") || order > 0
              ? new CallSyntax(parser, in, scope)
                  .impulse(
                      name, Rational.of(letter.equals("delta") ? order : order - 1), parser.group())
              : Call.asGiven(Function.HEAVISIDE, parser.group()));
    } else if (scope.declares(letter) || !in.peek(primes).is("(") || standsAlone(letter)) {
      return Optional.empty();
    }
    return isGiven(name, primes, argument) ? Optional.of(given(name)) : Optional.empty();
  }

  /**
   * In a problem's sum over n, b_n is the term of a given sequence. Its answers may use any term.
   */
  private Optional<Expr> termOfSequence(String name) {
    int cut = name.indexOf('_') > 0 ? name.indexOf('_') : 1;
    String stem = name.substring(0, cut);
    String index = name.substring(cut).replace("_", "");
    boolean known =
        scope.functions().contains(stem + "_")
            || parser.gathered().functions().contains(stem + "_");
    if (index.isEmpty()
        || scope.declares(name)
        || !(known || (!scope.isAnswer() && scope.bound().contains(index)))) {
      return Optional.empty();
    }
    parser.gathered().functions().add(stem + "_");
    return Optional.of(
        Call.asGiven(
            Function.GIVEN,
            Symbol.of(stem + "_"),
            index.matches("\\d{1,6}") ? Rational.of(Integer.parseInt(index)) : Symbol.of(index)));
  }

  private boolean isStep(Token name, int primes, Argument argument) {
    String letter = name.text();
    boolean bare = argument.tokens().size() == 1;
    if (!STEP.matcher(letter).matches()
        || argument.has(scope.unknowns()::contains)
        || (primes > 0 && !letter.equals("delta") && !argument.isShift(scope))) {
      return false;
    } else if (scope.unknowns().contains(letter)) {
      return scope.hasSteps() && argument.isShift(scope);
    } else if (scope.declares(letter) || standsAlone(letter)) {
      return false;
    } else if (scope.isAnswer()) {
      // Where the problem has no step, H(x + 1) may be a constant times a bracket.
      return scope.hasSteps()
          || (!scope.unknowns().isEmpty()
              && (argument.isShift(scope) || (bare && scope.variable().equals("t")))
              && in.decide("step", name, Doubt.RARE, true));
    } else if (argument.isShift(scope)
        || (bare && letter.equals("delta"))
        || occurs(
            ahead -> in.peek(ahead).isName(letter) && Argument.at(in, ahead + 1).isShift(scope))) {
      return true;
    }
    boolean step =
        (bare || letter.matches("[uH]|delta"))
            && (letter.equals("H") || scope.variable().equals("t") || argument.isSum())
            && !(bare
                && occurs(
                    ahead ->
                        in.peek(ahead).isName("v")
                            || (in.peek(ahead).isName(letter) && in.peek(ahead + 1).is("'"))));
    if (step) {
      in.remark(
          "{} is read as {}. Type {} to say so, f(…) for a given function, or {}*(…) for a"
              + " product.",
          Symbol.of(letter),
          letter.equals("delta") ? "an impulse" : "the unit step",
          letter.equals("delta") ? "dirac" : "heaviside",
          Greek.letter(letter));
    }
    return step;
  }

  /** Some books write the step as 1(t − 2), where nobody would write a factor 1. */
  boolean isStepOfOne(Token one) {
    if (!in.peek().is("(")
        || in.peek().spaced()
        || in.peek(-2).is("^")
        || in.peek(-2).is("_")
        || in.peek(-2).is("/")
        || !Argument.at(in, 0).isShift(scope)
        || (scope.isAnswer() && !scope.hasSteps())) {
      return false;
    } else if (!scope.isAnswer()) {
      in.remark("1(…) is read as the unit step. Type heaviside to say so, or leave the 1 out.");
    }
    return in.decide("step", one, Doubt.RARE, true);
  }

  private boolean isGiven(Token name, int primes, Argument argument) {
    String letter = name.text();
    String shown = Greek.letter(letter);
    boolean usualName = FUNCTION.matcher(letter).matches();
    boolean function = usualName && (letter.equals("f") || !argument.isSum());
    if (scope.isAnswer()) {
      if (function) {
        throw in.error(
            name,
            shown
                + "(…) is a function that is not given. Write out its formula. If "
                + shown
                + " is a constant, type "
                + shown
                + "*(…).");
      }
      return false;
    } else if (function
        || argument.tokens().size() == 1
        || primes > 0
        || occurs(
            ahead ->
                in.peek(ahead).isName(letter)
                    && in.peek(ahead + 1).is("(")
                    && in.peek(ahead + 2).isName(scope.variable())
                    && in.peek(ahead + 3).is(")"))) {
      if (letter.equals("u")
          && !occurs(ahead -> in.peek(ahead).isName("v") || isDefinition(letter, ahead))) {
        in.remark(
            "{} is read as a given function. Type heaviside for the unit step, or u*(…) for a"
                + " product.",
            Symbol.of(letter));
      } else if ((!usualName || argument.tokens().size() > 1)
          && !letter.equals("f")
          && !occurs(ahead -> isDefinition(letter, ahead))) {
        in.remark(
            "{} is read as a given function. Type {}*(…) if it is a constant.",
            Symbol.of(letter),
            shown);
      }
      return true;
    } else if (!argument.isSum()
        || (letter.matches("[gh]") && argument.isShift(scope))
        || letter.matches("[FGHUuvw]|[Pp][hs]i|[Tt]heta|delta")) {
      in.remark(
          "{} is read as a constant that multiplies the bracket after it, and not as a function."
              + " Type {}*(…) to say so.",
          Symbol.of(letter),
          shown);
    }
    return false;
  }

  private boolean isDefinition(String letter, int ahead) {
    return in.peek(ahead - 1).is(",")
        && in.peek(ahead).isName(letter)
        && in.peek(ahead + 4).is("=");
  }

  private Expr given(Token name) {
    parser.gathered().functions().add(name.text());
    return Call.asGiven(Function.GIVEN, new Symbol(name.text(), in.primes()), parser.group());
  }

  /** The f of ∫ f dx or ∫ f ds is taken at the variable of the place. */
  private Expr withoutArgument(Token name) {
    if (scope.bound().size() > 1) {
      throw in.error(name, "Give " + Greek.letter(name.text()) + " its argument here.");
    }
    return Call.asGiven(
        Function.GIVEN,
        new Symbol(name.text(), in.primes()),
        Symbol.of(scope.bound().stream().findFirst().orElse(scope.variable())));
  }

  /** A name that also occurs without a bracket is a constant. */
  private boolean standsAlone(String letter) {
    return occurs(
        ahead ->
            in.peek(ahead).isName(letter)
                && !in.peek(ahead + 1).opens()
                && !in.peek(ahead + 1).is("'"));
  }

  /** Whether some place of the text, counted from the cursor, passes the test. */
  private boolean occurs(IntPredicate test) {
    return IntStream.range(-in.taken(), in.left()).anyMatch(test);
  }

  /**
   * Examines the unknown before a bracket that does not hold just the variable.
   *
   * @throws UnreadableException if it is the unknown at another point
   */
  void examineUnknown(Token name) {
    Argument argument = Argument.at(in, 0);
    String y = Greek.letter(name.text());
    if (argument.tokens().stream().anyMatch(token -> token.isName(name.text()))) {
      return;
    }
    boolean hasArguments =
        IntStream.range(-in.taken(), in.left())
            .anyMatch(
                i ->
                    (in.peek(i).isName(name.text()) || in.peek(i).is("'"))
                        && in.peek(i + 1).is("(")
                        && in.peek(i + 2).isName(scope.variable())
                        && in.peek(i + 3).is(")"));
    boolean endsInACondition =
        in.peek(argument.tokens().size() + 2).is("=")
            && IntStream.range(-in.taken(), 0).anyMatch(i -> in.peek(i).is("="));
    if (argument.varies(scope) && hasArguments) {
      throw in.error(
          name,
          "This is "
              + y
              + " at another point, which makes a delay equation or a functional one. Wronski"
              + " solves only ordinary differential equations. For a product, type "
              + y
              + "*(…).");
    } else if (argument.tokens().size() == 1
        && argument.tokens().get(0).kind() == Kind.NUMBER
        && !endsInACondition) {
      throw in.error(
          name,
          "A value of "
              + y
              + " cannot stand in the equation. Give it a letter, or put a comma before the"
              + " condition.");
    } else if (argument.varies(scope)
        && (!argument.isSum() || (argument.isShift(scope) && scope.variable().equals("t")))) {
      in.remark(
          "{} is read as multiplying the bracket after it, and not as {} at another point. Type"
              + " {}*(…) to say so.",
          Symbol.of(name.text()),
          Symbol.of(name.text()),
          y);
    }
  }
}
