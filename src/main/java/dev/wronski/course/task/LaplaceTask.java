package dev.wronski.course.task;

import static dev.wronski.algebra.Function.EXP;
import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Symbol;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.notation.result.FinalFormula;
import dev.wronski.notation.text.Scope;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.laplace.TransformPair;
import dev.wronski.solve.laplace.TransformRequest;
import dev.wronski.solve.laplace.Transforms;
import dev.wronski.verify.transform.PairKey;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The Laplace transform of a function of t, or the function of t that has a given transform. */
final class LaplaceTask extends Task {
  private static final Symbol T = Symbol.of("t");
  private static final Symbol S = Symbol.of("s");
  private static final Expr FUNCTION = new Condition.Value(Symbol.of("f"), T).expression();
  private static final Expr IMAGE = new Condition.Value(Symbol.of("F"), S).expression();

  private final Roundings roundings;
  private final boolean inverts;
  private final Expr typed;
  private final Set<Symbol> parameters;

  private LaplaceTask(Given given, boolean inverts) {
    super(given);
    this.inverts = inverts;
    roundings = new Roundings(given, asked());
    typed = given.formula("function").orElseThrow();
    if (typed.has(asked()) || (typed.has(Symbol.of("x")) && !typed.has(inverts ? S : T))) {
      throw TaskException.at(
          "function",
          inverts
              ? "Write the transform as a formula in s, with no t."
              : "Write the function as a formula in t, with no s.");
    } else if (typed.canonical().has(Constant.I)
        || typed.calls(INTEGRAL)
        || typed.calls(Function.GIVEN)) {
      throw TaskException.at(
          "function",
          "The function must be one real formula, and each integral in it needs its bounds.");
    }
    parameters =
        typed.symbols().stream()
            .filter(letter -> !letter.equals(S) && !letter.equals(T))
            .collect(Collectors.toSet());
  }

  static Task forward(Given given) {
    return new LaplaceTask(given, false);
  }

  static Task inverse(Given given) {
    return new LaplaceTask(given, true);
  }

  /** The variable of the answer. */
  private Symbol asked() {
    return inverts ? T : S;
  }

  @Override
  public Sentence instruction() {
    return inverts
        ? Sentence.of("Find the inverse Laplace transform {}.", FUNCTION)
        : Sentence.of("Find the Laplace transform {}.", IMAGE);
  }

  @Override
  public Optional<Sentence> demand() {
    return roundings.after(
        Optional.of(
                Sentence.of(
                    "Type a step at {} as u(t - a), and an impulse as delta(t - a).",
                    Sentence.Formula.equal(T, Symbol.of("a"))))
            .filter(any -> inverts && typed.anyMatch(node -> node.is(EXP) && node.has(S))));
  }

  @Override
  public Prose.Formula statement() {
    return Prose.Formula.of(Sentence.Formula.equal(inverts ? IMAGE : FUNCTION, typed));
  }

  @Override
  Scope scope() {
    return Scope.of(Scope.Part.ANSWER, asked(), parameters)
        .withFunctions(inverts ? List.of("heaviside") : List.of());
  }

  private String finalFormula(String answer) {
    return new FinalFormula(answer, scope()).text(inverts ? "f" : "F");
  }

  @Override
  Prose.Formula reading(String answer) {
    return super.reading(finalFormula(answer));
  }

  @Override
  Key solve() {
    TransformRequest request = new TransformRequest(typed, T, S, List.of(), true);
    TransformPair pair =
        result(
            wronski.compute(
                () -> inverts ? Transforms.inverse(request) : Transforms.forward(request)));
    Expr result = inverts ? pair.function() : pair.image();
    PairKey key =
        inverts
            ? PairKey.ofFunction(result, T, S, parameters)
            : PairKey.ofImage(result, S, T, pair.rates().orElse(List.of()), parameters, List.of());
    Sentence heading =
        inverts
            ? Sentence.of(
                "The inverse transform, for {}",
                Sentence.Formula.of(T, Sentence.Relation.GREATER, ZERO))
            : Sentence.of("The transform, for {}", pair.convergence());
    return new Key(
        new Solution(
            pair.steps(),
            List.of(Step.of(heading, Sentence.Formula.equal(inverts ? FUNCTION : IMAGE, result))),
            pair.remarks(),
            pair.confirmation().how(),
            Notation.PLAIN.print(result)),
        answer ->
            exactly(list -> key.with(list, roundings.in(answer))).apply(finalFormula(answer)));
  }
}
