package dev.wronski.notation.statement;

import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.formula.FormulaSyntax;
import dev.wronski.notation.statement.Statement.Link;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.problem.Sentence.Formula;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A typed problem, parted into its equations and the inequalities beside them. */
public final class ProblemText {
  private final Source whole;
  private final Source equations;
  private final List<Restriction> restrictions = new ArrayList<>();

  /**
   * @throws UnreadableException if a relation lacks a side
   */
  public ProblemText(Source typed) {
    Scope scope = new Scope(Scope.Part.PROBLEM, Set.of(), "", Set.of());
    Source source = UnbracedCases.braced(Periods.marked(typed), scope);
    whole = source;
    List<Statement> statements = Statements.of(source, scope, new Choices(Set.of()));
    char[] kept = " ".repeat(source.text().length()).toCharArray();
    Set<Statement> taken = new HashSet<>();
    int end = -1;
    for (int i = 0; i < statements.size(); i++) {
      Statement statement = statements.get(i);
      if (end >= 0 && !taken.contains(statement)) {
        Restriction.at(statements, i, taken::add).ifPresent(restrictions::add);
      }
      if (!taken.contains(statement) && !statement.sides().isEmpty()) {
        // Words within or after an equation stay, since they may be the names of parameters.
        int from =
            end >= 0 && statement.link() == Link.NONE ? end : statement.sides().get(0).from();
        if (end >= 0 && from > end) {
          kept[from - 1] = ',';
        }
        end = statement.end();
        source.text().getChars(from, end, kept, from);
      }
    }
    equations = source.overwritten(new String(kept).stripTrailing());
  }

  /** The equation and its conditions, with commas between them and all else blank. */
  public Source equations() {
    return equations;
  }

  public List<Formula> inequalities(Scope scope, Choices choices, Set<Rational> decimals) {
    FormulaSyntax syntax = new FormulaSyntax(whole, scope, choices);
    Inequalities reader = new Inequalities(whole, syntax, Symbol.of(scope.variable()));
    List<Formula> all = new ArrayList<>();
    for (Restriction restriction : restrictions) {
      if (!restriction.words().stream().allMatch(Words::isKnown)) {
        throw whole.error(
            restriction.statement().start(),
            "This remark is not understood. Type an inequality, such as k > 0.");
      }
      all.addAll(reader.of(restriction));
    }
    decimals.addAll(syntax.decimals());
    return all;
  }

  /** The sides of its inequalities, as they were typed. */
  public List<String> restricted() {
    return restrictions.stream()
        .flatMap(each -> each.statement().sides().stream())
        .map(Statement.Side::text)
        .toList();
  }
}
