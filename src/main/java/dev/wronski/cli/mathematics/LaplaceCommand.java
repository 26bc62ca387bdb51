package dev.wronski.cli.mathematics;

import static dev.wronski.algebra.Function.INTEGRAL;
import static dev.wronski.algebra.Function.VALUE_AT;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.Graphs;
import dev.wronski.Wronski;
import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.cli.command.PlottedCalculation;
import dev.wronski.cli.reply.Drawable;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.reply.Unfinished;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.BadRequestException;
import dev.wronski.cli.request.Option;
import dev.wronski.cli.request.TypedFunction;
import dev.wronski.notation.ReadProblem;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.statement.DefinedFunction;
import dev.wronski.plot.Plot;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.problem.Sentence.Relation;
import dev.wronski.solve.laplace.TransformPair;
import dev.wronski.solve.laplace.TransformRequest;
import dev.wronski.solve.laplace.Transforms;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code wronski laplace}. */
public final class LaplaceCommand extends PlottedCalculation {
  private static final Symbol T = Symbol.of("t");
  private static final Symbol S = Symbol.of("s");
  private static final Option<String> EXPRESSION =
      Option.argument("expression", "A function of t, or with --inverse one of s.");
  private static final Option<Boolean> INVERSE =
      Option.flag("--inverse", "Find the function of t that has this transform.");

  public LaplaceCommand() {
    super(
        "laplace",
        "Finds a Laplace transform or its inverse, and confirms it.",
        """
        Examples:
          wronski laplace "t e^(-2t) sin 3t + u(t - 1)" --steps
          wronski laplace --inverse "e^(-2s)/(s (s^2 + 4))" --steps
        """,
        EXPRESSION,
        INVERSE,
        STEPS);
  }

  @Override
  public Reply answer(Wronski wronski, Arguments given) {
    String text = given.get(EXPRESSION);
    boolean asked = given.get(INVERSE);
    DefinedFunction first = read(text, asked ? S : T);
    boolean inverse = asked || first.inverse();
    Symbol variable = variable(first.typed(), inverse);
    DefinedFunction read = variable.equals(asked ? S : T) ? first : read(text, variable);
    TypedFunction typed = given.function(new TypedFunction(read.typed(), variable, read.notes()));
    refuseUnfit(read.typed(), inverse);
    TransformRequest request =
        new TransformRequest(
            read.typed(),
            inverse ? T : variable,
            inverse ? variable : S,
            read.assumptions(),
            given.get(STEPS));
    Computed<TransformPair> result =
        wronski.compute(() -> inverse ? Transforms.inverse(request) : Transforms.forward(request));
    return result
        .found()
        .<Reply>map(pair -> new LaplaceReply(typed, inverse, pair))
        .orElseGet(() -> new Unfinished(typed, result));
  }

  private static DefinedFunction read(String text, Symbol variable) {
    try {
      return DefinedFunction.read(text, variable);
    } catch (UnreadableException malformed) {
      throw new BadRequestException("The expression cannot be read. " + malformed.withCaret());
    }
  }

  /** Some books write x for t, and p for s. */
  private static Symbol variable(Expr typed, boolean inverse) {
    Symbol usual = inverse ? S : T;
    Symbol other = Symbol.of(inverse ? "p" : "x");
    return !typed.has(usual) && typed.has(other) ? other : usual;
  }

  private static void refuseUnfit(Expr typed, boolean inverse) {
    if (typed.has(inverse ? T : S)) {
      throw new BadRequestException(
          inverse
              ? "The expression has a t in it, which is the variable of the result. For the"
                  + " transform of a function of t, leave out --inverse."
              : "The expression has an s in it, which is the variable of the result. For the"
                  + " inverse of a function of s, add --inverse.");
    } else if (typed.canonical().has(Constant.I)
        || typed.calls(INTEGRAL)
        || typed.calls(VALUE_AT)) {
      throw new BadRequestException(
          "The expression must be one real formula, and each integral in it needs its bounds.");
    }
  }

  private record LaplaceReply(TypedFunction typed, boolean inverse, TransformPair pair)
      implements Drawable {
    private Expr result() {
      return inverse ? pair.function() : pair.image();
    }

    @Override
    public void write(JsonObject json) {
      json.put("result", result())
          .put("variable", inverse ? pair.t() : pair.s())
          .put("convergence", pair.convergence())
          .evidence(pair.confirmation().evidence(), pair.confirmation().how(), pair.remarks())
          .steps(pair.steps());
    }

    @Override
    public void print(Page page) {
      page.opening(typed, pair.steps());
      if (inverse) {
        page.say("Inverse transform, for {}:", Formula.of(pair.t(), Relation.GREATER, ZERO));
      } else {
        page.say("Transform, for {}:", pair.convergence());
      }
      page.display(result());
      page.evidence(pair.confirmation().evidence(), pair.confirmation().how(), pair.remarks());
    }

    /** The picture is that of the function of t, in either direction. */
    @Override
    public ReadProblem problem() {
      Symbol f = Symbol.of("f");
      return new ReadProblem(
          new Problem(
              new Equation(f, pair.function()),
              f,
              pair.t(),
              List.of(),
              List.of(),
              Interval.above(ZERO)),
          false,
          Set.of(),
          List.of());
    }

    @Override
    public Plot draw(Graphs graphs) {
      if (!Set.of(pair.t()).containsAll(pair.function().symbols())) {
        throw new IllegalArgumentException("put numbers for the parameters");
      }
      return graphs.curves(Map.of("f(" + pair.t() + ")", pair.function()));
    }
  }
}
