package dev.wronski.notation.linear;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Product;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.formula.VectorArithmetic;
import dev.wronski.notation.statement.Entry;
import dev.wronski.notation.statement.FormulaList;
import dev.wronski.notation.statement.Statement;
import dev.wronski.notation.text.Brackets;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Readings;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import dev.wronski.notation.text.VectorSpellings;
import dev.wronski.problem.GeneralProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a list of solutions: functions for one equation, and for a system columns or a fundamental
 * matrix. Roots, eigenvectors and the Wronskian beside them are working.
 */
public final class BasisText {
  private static final Pattern TERMS =
      Jottings.words(
          "fundamental(?: (?:set|system|matrix|pair))?|basis|(?:linearly )?independent|span|FSS"
              + "|(?:double|repeated) root|(?:they )?forms?");
  private static final Pattern BRACE = Pattern.compile("(?<=^|[=:]|[=:a-z] |^ )\\s*+\\{(?!\\{)");
  private static final Pattern MATRIX_NAME = Pattern.compile("Phi|Psi|[XMFYU]");

  private final Jottings jottings;
  private final GeneralProblem problem;

  private final Choices choices;

  private BasisText(Source source, Scope scope, GeneralProblem problem, Choices choices) {
    this.jottings = new Jottings(source, scope, choices);
    this.problem = problem;

    this.choices = choices;
  }

  /**
   * The members in every way that they could be meant. Those of a system are columns.
   *
   * @throws UnreadableException if the text is malformed or beyond a limit
   */
  public static Readings<FormulaList> read(String text, GeneralProblem problem) {
    boolean isSystem = problem.unknowns().size() > 1;
    boolean showsRows = text.contains("\\begin");
    Source source =
        Jottings.withoutTerms(
            Spellings.unify(
                Source.of(text),
                typed -> isSystem ? VectorSpellings.asCalls(withoutBraces(typed), false) : typed),
            TERMS);
    return new Readings<>(
        source,
        choices ->
            OwnVariable.read(
                problem,
                scope -> new BasisText(source, scope, problem, choices).members(showsRows)));
  }

  /** The braces of a set of columns would make it a matrix. */
  private static Source withoutBraces(Source source) {
    StringBuilder text = new StringBuilder(source.text());
    for (MatchResult open : BRACE.matcher(source.text()).results().toList()) {
      int close = Brackets.partner(source.text(), open.end() - 1, text.length());
      if (close < text.length()
          && ",;.\n ".indexOf(source.after(close + 1)) >= 0
          && text.substring(open.end(), close)
              .matches("(?s).*[(\\[<⟨][^()]*(?:\\(.*\\)[^()]*)?[,;].*")) {
        text.setCharAt(open.end() - 1, ' ');
        text.setCharAt(close, ' ');
      }
    }
    return source.overwritten(text.toString());
  }

  private FormulaList members(boolean showsRows) {
    jottings.define(entry -> true);
    List<Entry> claims = new ArrayList<>();
    boolean listing = true;
    for (Entry entry : jottings.entries) {
      // A formula with no label goes on with the list before it, as -3 does in "r = 3, -3".
      listing = entry.sides().size() > 1 ? isMember(entry) : listing || varies(entry);
      if (listing) {
        claims.add(entry);
      }
    }
    // Beside the members, "y = e^(rx)" is a trial and "y = C1 y1 + C2 y2" their combination.
    List<Entry> definite =
        claims.stream().filter(entry -> entry.label().isEmpty() || !hasLetters(entry)).toList();
    List<Entry> chosen = definite.isEmpty() ? claims : definite;
    jottings.settle(chosen, "Type the solutions of the basis, with commas between.");
    List<Entry> members = withoutRestatement(chosen);
    return jottings.list(
        problem.unknowns().size() == 1
            ? members.stream()
                .flatMap(entry -> jottings.read(Jottings.result(entry)).stream())
                .toList()
            : columns(members, showsRows));
  }

  /**
   * In "y1 = …, y2 = …, so the basis is {y1, y2}" the list is given twice, and the second counts.
   */
  private static List<Entry> withoutRestatement(List<Entry> claims) {
    int start = 0;
    for (int i = 1; i < claims.size(); i++) {
      Entry entry = claims.get(i);
      boolean anew = entry.link() == Statement.Link.THEN || entry.words().contains("answer");
      start = anew && i < claims.size() - 1 && claims.get(i + 1).label().isEmpty() ? i : start;
    }
    return claims.subList(start, claims.size());
  }

  private boolean isMember(Entry entry) {
    if (entry.label().filter(label -> !label.derived()).isEmpty()) {
      return false;
    }
    String name = entry.name().orElseThrow();
    if (name.matches("W.*|.*_[pP]")) {
      return false;
    }
    return varies(entry)
        || name.matches("[BSF]|phi\\d")
        || problem.symbols().stream()
            .anyMatch(unknown -> unknown.name().regionMatches(true, 0, name, 0, 1));
  }

  /** What cannot be read is taken to vary, so that it is reported and not passed over. */
  private boolean varies(Entry entry) {
    return jottings
        .legible(Jottings.result(entry))
        .map(formula -> formula.has(jottings.variable()))
        .orElse(true);
  }

  private boolean hasLetters(Entry entry) {
    return jottings
        .legible(Jottings.result(entry))
        .filter(formula -> !jottings.foreign(formula).isEmpty())
        .isPresent();
  }

  private List<Expr> columns(List<Entry> claims, boolean showsRows) {
    int size = problem.unknowns().size();
    List<Expr> columns = new ArrayList<>();
    List<Expr> components = new ArrayList<>();
    for (Entry entry : claims) {
      VectorArithmetic vectors = new VectorArithmetic(why -> jottings.error(entry, why));
      for (Expr formula : jottings.read(Jottings.result(entry))) {
        if (!VectorArithmetic.occurIn(formula) && namesComponent(entry, components.size())) {
          components.add(formula);
        } else if (VectorArithmetic.isColumn(formula)) {
          columns.add(Tuple.column(column(formula, entry)));
        } else if (claims.size() == 1 || columns.isEmpty()) {
          columns.addAll(ofMatrix(formula, entry, vectors, showsRows));
        }
      }
      if (components.size() == size) {
        columns.add(Tuple.column(List.copyOf(components)));
        components.clear();
      }
    }
    if (!components.isEmpty()) {
      throw notAColumn(claims.get(claims.size() - 1));
    }
    return columns;
  }

  private List<Expr> column(Expr formula, Entry entry) {
    if (!VectorArithmetic.occurIn(formula) && !formula.isZero()) {
      throw notAColumn(entry);
    }
    return new VectorArithmetic(why -> jottings.error(entry, why))
        .column(formula, problem.unknowns().size());
  }

  private UnreadableException notAColumn(Entry entry) {
    return jottings.error(
        entry,
        "Type each solution as a vector with "
            + problem.unknowns().size()
            + " entries, as in e^t (1, 2), or type a fundamental matrix.");
  }

  /** Whether the label is that of this unknown, as y and y2 are for y. */
  private boolean namesComponent(Entry entry, int place) {
    return place < problem.unknowns().size()
        && entry
            .name()
            .filter(
                name -> name.matches(Pattern.quote(problem.symbols().get(place).name()) + "\\d?"))
            .isPresent();
  }

  /**
   * A list of lists is a matrix by its rows, or a list of vectors. LaTeX or a name such as Φ
   * settles it.
   */
  private List<Expr> ofMatrix(
      Expr formula, Entry entry, VectorArithmetic vectors, boolean showsRows) {
    int size = problem.unknowns().size();
    List<List<Expr>> columns =
        IntStream.range(0, size)
            .mapToObj(
                j ->
                    Tuple.column(
                        IntStream.range(0, size)
                            .mapToObj(i -> Rational.of(i == j ? 1 : 0))
                            .toList()))
            .map(unit -> vectors.column(new Product(List.of(formula, unit)), size))
            .toList();
    Statement.Side side = Jottings.result(entry);
    boolean isMatrix =
        showsRows
            || entry.name().filter(MATRIX_NAME.asMatchPredicate()).isPresent()
            || choices.decide(
                new Choices.Site("matrix", side.from(), side.to(), Choices.Doubt.RARE), true);
    return IntStream.range(0, size)
        .mapToObj(
            j ->
                Tuple.column(
                    isMatrix
                        ? columns.get(j)
                        : columns.stream().map(column -> column.get(j)).toList()))
        .toList();
  }
}
