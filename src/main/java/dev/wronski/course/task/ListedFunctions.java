package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Interval;
import dev.wronski.verify.linear.Span;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The value of the key {@code functions}, with the variable and the interval that go with it. */
record ListedFunctions(List<Expr> formulas, Span span) {
  static final TaskKey KEY =
      TaskKey.of("functions", TaskKey.Form.FORMULAS).required("functions", "[x, x e^x]");
  static final int MOST = 6;

  static ListedFunctions of(Given given) {
    List<Expr> formulas = given.formula(KEY.name()).orElseThrow().parts();
    Expr all = new Tuple(formulas);
    Symbol x = Symbol.of(!all.has(Symbol.of("x")) && all.has(Symbol.of("t")) ? "t" : "x");
    if (formulas.size() > MOST) {
      throw TaskException.at(KEY.name(), "There may be at most " + MOST + " functions.");
    }
    List<Expr> ends = given.range();
    return new ListedFunctions(
        formulas,
        new Span(
            x,
            ends.isEmpty()
                ? Interval.WHOLE_LINE
                : Interval.between(ends.get(0).canonical(), ends.get(1).canonical())));
  }

  /** The functions, and the interval if one is given. */
  Prose.Formula statement() {
    return Prose.Formula.printed(
        notation ->
            Stream.concat(
                    formulas.stream().map(notation::print),
                    Stream.of(span.range())
                        .filter(range -> !range.isWholeLine())
                        .map(range -> notation.print(range.around(List.of(span.x())))))
                .collect(Collectors.joining(notation.equals(Notation.LATEX) ? ", \\quad " : ", ")));
  }
}
