package dev.wronski.cli.mathematics;

import static dev.wronski.cli.request.BadRequestException.requireWithin;

import dev.wronski.Wronski;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.cli.command.Calculation;
import dev.wronski.cli.reply.Failure;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.reply.Status;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.Option;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.problem.Evidence;
import dev.wronski.solve.algebraic.IntegralSearch;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** {@code wronski lagutinsky}. */
public final class LagutinskyCommand extends Calculation {
  private static final Option<String> PROBLEM =
      Option.argument("problem", "P dx + Q dy = 0 with polynomials P and Q, in any spelling.");
  private static final Option<Integer> DEGREE =
      Option.count(
              "--degree",
              "N",
              "Search up to this degree, at most "
                  + IntegralSearch.HIGHEST_DEGREE
                  + " (default: "
                  + IntegralSearch.USUAL_DEGREE
                  + ").")
          .orElse(IntegralSearch.USUAL_DEGREE);
  private static final Option<Integer> DETERMINANT =
      Option.count(
          "--determinant",
          "n",
          "Also print the exact determinant of this order, at most "
              + IntegralSearch.HIGHEST_ORDER
              + ", and its matrix if that is small.");

  public LagutinskyCommand() {
    super(
        "lagutinsky",
        "Finds a rational first integral, or proves that there is none up to a degree.",
        """
        Examples:
          wronski lagutinsky "y' + 3y/x = 2/x^2" --determinant 3
          wronski lagutinsky "y' = x^2 + y^2" --degree 15
        """,
        PROBLEM,
        DEGREE,
        DETERMINANT,
        STEPS);
  }

  @Override
  public Reply answer(Wronski wronski, Arguments given) {
    String text = given.get(PROBLEM);
    int degree = given.get(DEGREE);
    OptionalInt order = given.count(DETERMINANT);
    requireWithin("degree", degree, IntegralSearch.HIGHEST_DEGREE);
    order.ifPresent(n -> requireWithin("determinant's order", n, IntegralSearch.HIGHEST_ORDER));
    ReadProblem problem = given.problem(text);
    IntegralSearch search =
        order.isPresent()
            ? wronski.lagutinsky(problem.problem(), degree, order.getAsInt())
            : wronski.lagutinsky(problem.problem(), degree);
    if (search instanceof IntegralSearch.Finished finished) {
      return new LagutinskyReply(problem, finished);
    } else if (search instanceof IntegralSearch.NotApplicable refused) {
      return Failure.invalid(refused.why());
    } else if (search instanceof IntegralSearch.GaveUp stopped) {
      return Failure.unsolved(stopped.why());
    }
    return new Failure(
        Status.TIMEOUT,
        "The time limit ran out before the search ended. Raise it with --time-limit.");
  }

  private record LagutinskyReply(ReadProblem problem, IntegralSearch.Finished search)
      implements Reply {
    private static final int LARGEST_MATRIX_SHOWN = 6;

    @Override
    public Status status() {
      return search.integral().isPresent() ? Status.OK : Status.UNSOLVED;
    }

    @Override
    public void write(JsonObject json) {
      if (search.integral().isEmpty()) {
        json.put("message", none());
      }
      json.put("integral", search.integral())
          .put("degree", search.degree())
          .put("evidence", Evidence.PROVED)
          .put("p", search.p())
          .put("q", search.q());
      search
          .matrix()
          .filter(LagutinskyReply::isSmall)
          .ifPresent(small -> json.put("matrix", small.rows()));
      search.matrix().ifPresent(matrix -> json.put("determinant", matrix.determinant()));
      json.problem(problem).steps(search.steps());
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
      page.opening(problem, search.steps());
      search.matrix().ifPresent(matrix -> print(page, matrix));
      if (search.integral().isPresent()) {
        Expr integral = search.integral().get();
        page.say("Rational first integral, of degree " + search.degree() + ":");
        page.display(integral);
        page.evidence("Constant along the solutions", Evidence.PROVED);
      } else {
        page.say(none());
        page.say("That is proved. It says nothing about higher degrees, or other first integrals.");
      }
    }

    private void print(Page page, IntegralSearch.Matrix matrix) {
      int order = matrix.rows().size();
      page.say(
          "Lagutinsky's {} of order {}, for the derivation that takes {} to {} and {} to {}:",
          isSmall(matrix) ? "matrix and determinant" : "determinant",
          order,
          problem.problem().variable(),
          search.q(),
          problem.problem().unknown(),
          search.p().negate());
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
      page.display(Symbol.of("Delta" + order), matrix.determinant());
      page.gap();
    }
  }
}
