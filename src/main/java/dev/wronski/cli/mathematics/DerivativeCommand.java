package dev.wronski.cli.mathematics;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.cli.command.Calculation;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.reply.Unfinished;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.Option;
import dev.wronski.cli.request.TypedFunction;
import dev.wronski.problem.Computed;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.derivative.CalculusResult;
import dev.wronski.solve.derivative.NthDerivative;
import dev.wronski.solve.derivative.OrderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** {@code wronski derivative}. */
public final class DerivativeCommand extends Calculation {
  private static final Option<String> EXPRESSION =
      Option.argument("expression", "A function of x.");

  public DerivativeCommand() {
    super(
        "derivative",
        "Finds a formula in n for the n-th derivative.",
        """
        Examples:
          wronski derivative "x^2 e^(kx)" --steps
          wronski derivative "e^x ln x"
        """,
        EXPRESSION,
        STEPS);
  }

  @Override
  public Reply answer(Wronski wronski, Arguments given) {
    TypedFunction function = given.function(given.get(EXPRESSION));
    CalculusResult result = wronski.derivative(function.function(), function.variable());
    return result instanceof CalculusResult.Derivative found
        ? new DerivativeReply(function, found)
        : unfinished(function, result);
  }

  /** The reply if a derivative or an integral was not found. */
  static Reply unfinished(TypedFunction function, CalculusResult result) {
    return new Unfinished(
        function,
        result instanceof CalculusResult.NotFound missing
            ? new Computed.GaveUp<>(missing.reason())
            : new Computed.TimedOut<>(((CalculusResult.TimedOut) result).limit()));
  }

  private record DerivativeReply(TypedFunction function, CalculusResult.Derivative result)
      implements Reply {
    @Override
    public void write(JsonObject json) {
      NthDerivative formula = result.formula();
      json.put("orderSymbol", formula.n())
          .put("closed", formula.closed())
          .put("sums", formula.sums().stream().map(DerivativeReply::object).toList())
          .put("validFrom", formula.from())
          .put("lowerOrders", result.lowerOrders())
          .put("regularity", result.regularity().word())
          .evidence(result.evidence(), result.remarks())
          .steps(result.steps())
          .put("readAs", function.typed());
    }

    private static JsonObject object(NthDerivative.IndexedSum sum) {
      return new JsonObject()
          .put("term", sum.term())
          .put(
              "ranges",
              sum.ranges().stream().map(r -> List.of(r.index(), r.first(), r.last())).toList());
    }

    @Override
    public void print(Page page) {
      NthDerivative formula = result.formula();
      OrderLayout layout = OrderLayout.of(formula);
      page.opening(function, result.steps().stream().map(layout::in).toList());
      page.say(
          "The derivative of order {}, for {}:",
          formula.n(),
          Formula.of(formula.n(), Sentence.Relation.AT_LEAST, Rational.of(formula.from())));
      List<Expr> names =
          IntStream.rangeClosed(1, formula.sums().size())
              .<Expr>mapToObj(k -> Symbol.of("S_" + k))
              .toList();
      List<Expr> terms = new ArrayList<>(names);
      if (names.isEmpty() || !formula.closed().isZero()) {
        terms.addAll(0, layout.in(formula.closed()).terms());
      }
      page.display(Symbol.of("G"), Sum.asGiven(terms));
      for (int k = 0; k < names.size(); k++) {
        NthDerivative.IndexedSum sum = formula.sums().get(k);
        page.say(
            "{} is the sum, for {}, of",
            names.get(k),
            sum.ranges().stream()
                .map(r -> Sentence.of("{} from {} to {}", r.index(), r.first(), r.last()))
                .toList());
        page.display(layout.in(sum.term()));
      }
      for (int k = 1; k < result.lowerOrders().size(); k++) {
        page.say("The derivative of order {} is {}.", k, result.lowerOrders().get(k));
      }
      page.say(result.regularity().explanation());
      result.remarks().forEach(page::say);
      page.evidence("Evidence", result.evidence());
    }
  }
}
