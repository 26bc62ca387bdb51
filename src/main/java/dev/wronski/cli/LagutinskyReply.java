package dev.wronski.cli;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.problem.Evidence;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Sentence.Formula;
import dev.wronski.solve.algebraic.IntegralSearch;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The outcome of {@code lagutinsky}. */
record LagutinskyReply(ReadProblem problem, IntegralSearch.Finished search, boolean withSteps)
    implements Reply {
  private static final int LARGEST_MATRIX_SHOWN = 6;

  static Reply of(Wronski wronski, String text, int degree, OptionalInt order, boolean withSteps) {
    requireWithin("degree", degree, IntegralSearch.HIGHEST_DEGREE);
    order.ifPresent(n -> requireWithin("determinant's order", n, IntegralSearch.HIGHEST_ORDER));
    ReadProblem problem = wronski.read(text);
    IntegralSearch search =
        order.isPresent()
            ? wronski.lagutinsky(problem.problem(), degree, order.getAsInt())
            : wronski.lagutinsky(problem.problem(), degree);
    if (search instanceof IntegralSearch.Finished finished) {
      return new LagutinskyReply(problem, finished, withSteps);
    } else if (search instanceof IntegralSearch.NotApplicable refused) {
      return new Failure(Status.INVALID, refused.why());
    } else if (search instanceof IntegralSearch.GaveUp stopped) {
      return new Failure(Status.UNSOLVED, stopped.why());
    }
    return new Failure(
        Status.TIMEOUT,
        "The time limit ran out before the search ended. Raise it with --time-limit.");
  }

  private static void requireWithin(String what, int value, int highest) {
    if (value < 1 || value > highest) {
      throw new BadRequestException("The " + what + " must be from 1 to " + highest + ".");
    }
  }

  @Override
  public Status status() {
    return search.integral().isPresent() ? Status.OK : Status.UNSOLVED;
  }

  @Override
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    if (search.integral().isEmpty()) {
      fields.put("message", none());
    }
    fields.put("integral", search.integral().map(Notation.PLAIN::print).orElse(null));
    fields.put("degree", search.degree());
    fields.put("evidence", Evidence.PROVED.word());
    fields.put("p", Notation.PLAIN.print(search.p()));
    fields.put("q", Notation.PLAIN.print(search.q()));
    search
        .matrix()
        .ifPresent(
            matrix -> {
              if (isSmall(matrix)) {
                fields.put("matrix", entries(matrix, Notation.PLAIN));
              }
              fields.put("determinant", Notation.PLAIN.print(matrix.determinant()));
            });
    fields.put("readAs", problem.readAs(Notation.PLAIN));
    fields.put("notes", Json.sentences(problem.notes()));
    if (withSteps) {
      fields.put("steps", Json.steps(search.steps()));
    }
    return fields;
  }

  private String none() {
    return "Rational first integral: none up to degree " + search.degree() + ".";
  }

  private static boolean isSmall(IntegralSearch.Matrix matrix) {
    return matrix.rows().size() <= LARGEST_MATRIX_SHOWN;
  }

  private static List<List<String>> entries(IntegralSearch.Matrix matrix, Notation notation) {
    return matrix.rows().stream().map(row -> row.stream().map(notation::print).toList()).toList();
  }

  @Override
  public void print(Page page) {
    page.problem(problem);
    if (withSteps) {
      page.steps(search.steps());
    }
    search.matrix().ifPresent(matrix -> print(page, matrix));
    page.gap();
    if (search.integral().isPresent()) {
      Expr integral = search.integral().get();
      page.say("Rational first integral, of degree " + search.degree() + ":");
      page.display(Formula.equal(integral));
      page.say("Constant along the solutions: " + Evidence.PROVED.phrase() + ".");
    } else {
      page.say(none());
      page.say("That is proved. It says nothing about higher degrees, or other first integrals.");
    }
  }

  private void print(Page page, IntegralSearch.Matrix matrix) {
    int order = matrix.rows().size();
    page.gap();
    page.say(
        Sentence.of(
            "Lagutinsky's {} of order {}, for the derivation that takes {} to {} and {} to {}:",
            isSmall(matrix) ? "matrix and determinant" : "determinant",
            order,
            problem.problem().variable(),
            search.q(),
            problem.problem().unknown(),
            search.p().negate()));
    if (isSmall(matrix) && page.notation().equals(Notation.LATEX)) {
      page.labelled(
          "Matrix:",
          entries(matrix, Notation.LATEX).stream()
              .map(row -> String.join(" & ", row))
              .collect(Collectors.joining(" \\\\ ", "\\begin{pmatrix} ", " \\end{pmatrix}")));
    } else if (isSmall(matrix)) {
      entries(matrix, page.notation())
          .forEach(row -> page.labelled("   ", "(" + String.join(", ", row) + ")"));
    }
    page.display(Formula.equal(Symbol.of("Delta" + order), matrix.determinant()));
  }
}
