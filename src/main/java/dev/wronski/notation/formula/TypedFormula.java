package dev.wronski.notation.formula;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Signs;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.notation.text.Readings;
import dev.wronski.notation.text.Remainders;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import dev.wronski.problem.Sentence;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A formula that an author typed, such as the value of a sheet's key or of an option.
 *
 * @param values the formula; several if it is a list, or has a ±
 * @param decimals the numbers that were typed as decimals
 * @param notes what the reader had to decide
 */
public record TypedFormula(List<Expr> values, Set<Rational> decimals, List<Sentence> notes) {
  /**
   * Reads a formula in a variable and in other letters, of which some are known.
   *
   * @throws UnreadableException if the text is malformed or beyond a limit
   */
  public static TypedFormula read(String text, Symbol variable, Collection<Symbol> known) {
    Scope scope = Scope.of(Scope.Part.FORMULA, variable, known);
    Source source = Spellings.unify(Remainders.marked(text, scope.known()));
    Set<Rational> decimals = new LinkedHashSet<>();
    List<Sentence> remarks = new ArrayList<>();
    Readings<List<Expr>> readings =
        new Readings<>(
            source,
            choices -> {
              FormulaSyntax syntax = new FormulaSyntax(source, scope, choices);
              List<Expr> values = syntax.read(0, source.text().length());
              decimals.addAll(syntax.decimals());
              for (Sentence.Formula end : syntax.ranges(0, 1)) {
                // A transform needs no value before 0.
                if (!end.sides().get(1).equals(variable)
                    || !(Signs.roughly(end.sides().get(0)) <= 0)) {
                  throw source.error(
                      0,
                      "The cases hold only for "
                          + Notation.TEXT.print(end)
                          + ". Add the rest, as in {…; 0 otherwise}.");
                }
              }
              remarks.addAll(choices.remarks());
              return values.stream().distinct().toList();
            });
    if (readings.usual().stream().anyMatch(FormulaSyntax::hasDerivative)) {
      throw source.error(0, "The answer still has a derivative in it. Give the formula itself.");
    }
    remarks.addAll(0, readings.notes());
    return new TypedFormula(readings.usual(), decimals, remarks);
  }
}
