package dev.wronski.cli;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Sum;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.derivative.CalculusResult;
import dev.wronski.solve.derivative.NthDerivative;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The formula that {@code derivative} found. */
record DerivativeReply(TypedFunction function, CalculusResult.Derivative result, boolean withSteps)
    implements Reply {
  static Reply of(Wronski wronski, String text, boolean withSteps) {
    TypedFunction function = TypedFunction.read("expression", text);
    CalculusResult result = wronski.derivative(function.function(), function.variable());
    return result instanceof CalculusResult.Derivative found
        ? new DerivativeReply(function, found, withSteps)
        : new NoCalculusReply(function, result);
  }

  @Override
  public Status status() {
    return Status.OK;
  }

  @Override
  public Map<String, @Nullable Object> fields() {
    NthDerivative formula = result.formula();
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("orderSymbol", Notation.PLAIN.print(formula.n()));
    fields.put("closed", Notation.PLAIN.print(formula.closed()));
    fields.put("sums", formula.sums().stream().map(DerivativeReply::fields).toList());
    fields.put("validFrom", new Json.Raw(Integer.toString(formula.from())));
    fields.put("lowerOrders", result.lowerOrders().stream().map(Notation.PLAIN::print).toList());
    fields.put("regularity", result.regularity().word());
    fields.put("evidence", result.evidence().word());
    fields.put("remarks", Json.sentences(result.remarks()));
    if (withSteps) {
      fields.put("steps", Json.steps(result.steps()));
    }
    fields.put("readAs", Notation.PLAIN.print(function.typed()));
    return fields;
  }

  private static Map<String, Object> fields(NthDerivative.IndexedSum sum) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("term", Notation.PLAIN.print(sum.term()));
    fields.put(
        "ranges",
        sum.ranges().stream()
            .map(r -> Stream.of(r.index(), r.first(), r.last()).map(Notation.PLAIN::print).toList())
            .toList());
    return fields;
  }

  @Override
  public void print(Page page) {
    NthDerivative formula = result.formula();
    function.print(page);
    if (withSteps) {
      page.steps(result.steps());
    }
    page.gap();
    page.say(
        Sentence.of(
            "The derivative of order {}, for {}:",
            formula.n(),
            Formula.of(formula.n(), Sentence.Relation.AT_LEAST, Rational.of(formula.from()))));
    List<Expr> names =
        IntStream.rangeClosed(1, formula.sums().size())
            .<Expr>mapToObj(k -> Symbol.of("S_" + k))
            .toList();
    List<Expr> terms = new ArrayList<>(names);
    if (names.isEmpty() || !formula.closed().isZero()) {
      terms.addAll(0, formula.closed().terms());
    }
    page.display(Formula.equal(Symbol.of("G"), Sum.asGiven(terms)));
    for (int k = 0; k < names.size(); k++) {
      NthDerivative.IndexedSum sum = formula.sums().get(k);
      page.say(
          Sentence.of(
              "{} is the sum, for {}, of",
              names.get(k),
              sum.ranges().stream()
                  .map(r -> Sentence.of("{} from {} to {}", r.index(), r.first(), r.last()))
                  .toList()));
      page.display(Formula.equal(sum.term()));
    }
    for (int k = 1; k < result.lowerOrders().size(); k++) {
      page.say(Sentence.of("The derivative of order {} is {}.", k, result.lowerOrders().get(k)));
    }
    page.say(result.regularity().explanation());
    result.remarks().forEach(page::say);
    page.say("Evidence: " + result.evidence().phrase() + ".");
  }
}
