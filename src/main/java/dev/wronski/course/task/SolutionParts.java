package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadSystem;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Outcome;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.piecewise.SolutionCases;
import dev.wronski.solve.system.VectorForm;
import dev.wronski.solve.tidy.ShownSolution;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The headings and formulas under which solutions are shown: as they are, as vectors, and in cases.
 */
record SolutionParts(ReadSystem read, Outcome.Solved solved) {
  private static final int LONGEST_IN_BRACE = 60;

  List<Step> all() {
    boolean isGeneral = read.problem().conditions().isEmpty() && read.problem().order() > 0;
    ShownSolution shown = ShownSolution.of(read.problem(), solved.solutions(), read.decimals());
    // A worked solution prints exact decimals as such, so they need no second line.
    boolean isRounded =
        shown.decimals().stream().anyMatch(line -> line.relation() == Sentence.Relation.ABOUT);
    Stream<Step> cases =
        SolutionCases.of(read.problem(), solved).stream().flatMap(SolutionParts::parts);
    return Stream.of(
            Stream.of(part(isGeneral ? "General solution" : "Solution", shown.named())),
            asVectors(shown.named()),
            Stream.of(
                new Step(Sentence.of("In decimals"), isRounded ? shown.decimals() : List.of())),
            cases,
            Stream.of(part("Singular solutions", solved.singular())))
        .flatMap(parts -> parts)
        .filter(part -> !part.formulas().isEmpty())
        .toList();
  }

  /** The solution of a linear system as a sum of vectors, as books also give it. */
  private Stream<Step> asVectors(List<Equation> named) {
    if (read.scalar().isPresent()
        || solved.solutions().size() != read.problem().unknowns().size()) {
      return Stream.empty();
    }
    Expr name = read.vector().map(Expr.class::cast).orElse(Tuple.column(read.problem().symbols()));
    Set<Symbol> constants = constantsIn(solved.solutions().stream().map(Equation::right), read);
    return VectorForm.of(read.problem(), named, constants).stream()
        .map(sum -> Step.of(Sentence.of("As vectors"), Sentence.Formula.equal(name, sum)));
  }

  /** The letters of some formulas that are not the problem's own. */
  static Set<Symbol> constantsIn(Stream<Expr> formulas, ReadSystem read) {
    Set<Symbol> letters = new LinkedHashSet<>(new Tuple(formulas.toList()).symbols());
    letters.removeAll(read.problem().parameters());
    letters.removeIf(read.problem()::varies);
    read.vector().ifPresent(letters::remove);
    return letters;
  }

  /** No line can break inside a brace, so long pieces stand apart. */
  private static Stream<Step> parts(SolutionCases cases) {
    List<Expr> pieces = cases.pieces().pieces();
    if (pieces.stream()
        .allMatch(piece -> Notation.TEXT.print(piece).length() <= LONGEST_IN_BRACE)) {
      return Stream.of(
          part(
              cases.isComplete() ? "In cases" : "The first pieces, in cases",
              List.of(cases.equation())));
    }
    List<Expr> x = List.of(cases.pieces().line().variable());
    return IntStream.range(0, pieces.size())
        .mapToObj(
            k ->
                Step.of(
                    Sentence.of("For {}", cases.pieces().interval(k).around(x)),
                    Sentence.Formula.equal(cases.unknown(), pieces.get(k))));
  }

  private static Step part(String heading, List<Equation> equations) {
    return new Step(Sentence.of(heading), equations.stream().map(Sentence.Formula::of).toList());
  }
}
