package dev.wronski.notation;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.LimitExceededException;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.UndefinedException;
import dev.wronski.api.Internal;
import dev.wronski.notation.formula.Cursor;
import dev.wronski.notation.formula.EquationForms;
import dev.wronski.notation.formula.Gathered;
import dev.wronski.notation.formula.Parser;
import dev.wronski.notation.formula.Roles;
import dev.wronski.notation.formula.SystemRoles;
import dev.wronski.notation.formula.Unknowns;
import dev.wronski.notation.formula.VectorProblem;
import dev.wronski.notation.statement.GivenFunctions;
import dev.wronski.notation.statement.Inequalities;
import dev.wronski.notation.statement.ProblemText;
import dev.wronski.notation.statement.SideStatements;
import dev.wronski.notation.text.Choices;
import dev.wronski.notation.text.Letters;
import dev.wronski.notation.text.Lexer;
import dev.wronski.notation.text.Readings;
import dev.wronski.notation.text.Scope;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.Spellings;
import dev.wronski.notation.text.Token;
import dev.wronski.notation.text.Token.Kind;
import dev.wronski.notation.text.VectorSpellings;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a differential equation, or a system of them, with its conditions after commas. */
public final class ProblemReader {

  private final Set<String> constants;
  private final ProblemText text;
  private final Source source;
  private final Roles roles;
  private final Symbol unknown;
  private final Symbol variable;

  private ProblemReader(Source whole, Set<String> constants) {
    this.constants =
        constants.stream()
            .filter(name -> name.matches("\\\\?\\p{L}.*"))
            .map(Letters::nameOf)
            .collect(Collectors.toSet());
    this.text = new ProblemText(whole);
    this.source = text.equations();
    this.roles = Unknowns.of(source, this.constants).orNamedIn(text.restricted());
    this.unknown = Symbol.of(roles.unknown());
    this.variable = Symbol.of(roles.variable());
  }

  /**
   * Reads a problem such as {@code y'' + y = x, y(0) = 1, y'(0) = 0}.
   *
   * @throws UnreadableException if the text is malformed or beyond a limit
   */
  public static ReadProblem read(String text) {
    return read(text, Set.of());
  }

  /** Likewise, where some names are known to be those of constants, as a sheet's parameters are. */
  @Internal
  public static ReadProblem read(String text, Set<String> constants) {
    ReadSystem read = readSystem(text, constants);
    return read.scalar()
        .orElseThrow(
            () ->
                new UnreadableException(
                    "This is a system of "
                        + read.problem().unknowns().size()
                        + " equations, and here only one equation in one unknown function is taken."
                        + " Systems go with solve, check, value, series, equilibria and"
                        + " approximate.",
                    text,
                    0));
  }

  /**
   * Reads a problem in any number of unknowns, such as {@code x' = y, y' = -x, x(0) = 1, y(0) = 0}.
   */
  @Internal
  public static ReadSystem readSystem(String text) {
    return readSystem(text, Set.of());
  }

  /** Likewise, where some names are known to be those of constants. */
  @Internal
  public static ReadSystem readSystem(String text, Set<String> constants) {
    return read(text, constants, false).system();
  }

  /** Likewise, where the unknowns may have bounds, as in {@code y' = y(1 - y^2), y >= 0}. */
  @Internal
  public static BoundedSystem readBounded(String text) {
    return read(text, Set.of(), true);
  }

  private static BoundedSystem read(String text, Set<String> constants, boolean takesBounds) {
    Source source = Spellings.unify(Source.of(text), VectorProblem::marked);
    try {
      ProblemReader reader = new ProblemReader(source, constants);
      Readings<BoundedSystem> readings =
          new Readings<>(source, choices -> reader.read(choices, takesBounds));
      BoundedSystem usual = readings.usual();
      ReadSystem read = usual.system();
      return new BoundedSystem(
          new ReadSystem(
              read.problem(),
              read.variableAssumed(),
              read.decimals(),
              Stream.concat(readings.notes().stream(), read.notes().stream()).toList(),
              read.vector(),
              read.matrixForm()),
          usual.range());
    } catch (UndefinedException undefined) {
      throw source.error(0, "Part of the problem is undefined: " + undefined.getMessage() + ".");
    } catch (LimitExceededException limit) {
      throw source.error(0, "The problem is beyond a limit: " + limit.getMessage() + ".");
    }
  }

  private BoundedSystem read(Choices choices, boolean takesBounds) {
    Scope scope =
        new Scope(
            Scope.Part.PROBLEM,
            hasVectors() ? VectorProblem.names(source, roles) : Set.copyOf(roles.unknowns()),
            roles.variable(),
            constants);
    List<Token> tokens = new Lexer(source, scope, choices).tokens();
    Cursor in =
        new Cursor(
            source,
            roles.differentials() ? Unknowns.joinDifferentials(tokens, roles) : tokens,
            choices);
    Gathered gathered = new Gathered();
    Parser parser = new Parser(in, scope, true, gathered);
    List<List<Expr>> typed = new ArrayList<>();
    Set<Token> starts = equationStarts(tokens);
    GivenFunctions functions = new GivenFunctions(variable, why -> source.error(0, why));
    Map<Token, List<Expr>> stated = new LinkedHashMap<>();
    do {
      Token start = in.peek();
      boolean isEquation = starts.isEmpty() ? typed.isEmpty() : starts.contains(start);
      List<Expr> statement = parser.statement(!isEquation);
      if (isEquation) {
        typed.add(statement);
      } else if (!functions.take(statement)) {
        stated.put(start, statement);
      }
    } while (in.peek().kind() != Kind.END);
    List<Sentence.Formula> inequalities = inequalities(scope, choices, gathered);
    if (functions.arePeriodic()) {
      repeat(
          typed,
          functions,
          Inequalities.interval(
                  variable, gathered.ranges().size() == 2 ? gathered.ranges() : inequalities)
              .orElse(Interval.WHOLE_LINE));
      inequalities.removeIf(inequality -> inequality.sides().contains(variable));
    }
    UnaryOperator<List<Expr>> writtenOut =
        sides -> sides.stream().map(functions::writtenOut).toList();
    typed.replaceAll(writtenOut);
    stated.replaceAll((start, sides) -> writtenOut.apply(sides));
    Optional<VectorProblem> vectors =
        hasVectors()
            ? Optional.of(new VectorProblem(source, roles, typed, stated.values()))
            : Optional.empty();
    SideStatements beside = new SideStatements(source, assembled(typed, stated, vectors));
    List<Sentence.Formula> bounds =
        inequalities.stream().filter(each -> takesBounds && beside.isOnUnknown(each)).toList();
    inequalities.removeAll(bounds);
    GeneralProblem problem = beside.restricted(inequalities);
    List<Sentence> notes = new ArrayList<>(choices.remarks());
    notes.addAll(roles.doubts(problem, constants));
    notes.addAll(SideStatements.notesOn(bounds));
    return new BoundedSystem(
        new ReadSystem(
            problem,
            roles.assumed() && problem.range().isWholeLine(),
            gathered.decimals(),
            notes,
            vectors.flatMap(VectorProblem::vector),
            vectors
                .map(form -> form.shown(Stream.concat(typed.stream(), stated.values().stream())))
                .orElse(List.of())),
        beside.box(bounds));
  }

  private List<Sentence.Formula> inequalities(Scope scope, Choices choices, Gathered gathered) {
    List<Sentence.Formula> inequalities =
        new ArrayList<>(text.inequalities(scope, choices, gathered.decimals()));
    // The cases' own ends count on a side on which the problem states none.
    gathered.ranges().stream()
        .distinct()
        .filter(
            end ->
                Inequalities.interval(
                        variable, Stream.concat(inequalities.stream(), Stream.of(end)).toList())
                    .isPresent())
        .forEachOrdered(inequalities::add);
    return inequalities;
  }

  /** The problem that has these equations and conditions, each given by its sides. */
  private GeneralProblem assembled(
      List<List<Expr>> typed, Map<Token, List<Expr>> stated, Optional<VectorProblem> vectors) {
    java.util.function.Function<List<Expr>, Stream<List<Expr>>> components =
        sides -> vectors.map(form -> form.inComponents(sides)).orElse(List.of(sides)).stream();
    List<String> unknowns = vectors.map(VectorProblem::unknowns).orElse(roles.unknowns());
    EquationForms forms = new EquationForms(source, roles.with(unknowns));
    List<Equation> equations =
        unknowns.size() == 1 && typed.size() == 1
            ? List.of(forms.equation(typed.get(0)))
            : forms.system(typed.stream().flatMap(components).toList());
    GeneralProblem general =
        GeneralProblem.of(
            variable, unknowns.stream().map(Symbol::of).toList(), equations, List.of());
    List<Condition> conditions = new ArrayList<>();
    stated.forEach(
        (start, statement) ->
            components
                .apply(statement)
                .forEach(
                    sides ->
                        conditions.addAll(
                            new SideStatements(source, general).conditions(sides, start))));
    return general.with(equations, conditions);
  }

  /**
   * A period belongs to the functions that have a formula, or else to the equation's right side.
   */
  private void repeat(List<List<Expr>> equations, GivenFunctions functions, Interval first) {
    List<Expr> sides = equations.get(0);
    if (!functions.names().isEmpty()) {
      functions.repeat(first);
      return;
    } else if (equations.size() > 1
        || sides.size() != 2
        || sides.get(1).has(unknown)
        || sides.get(1).calls(Function.GIVEN)) {
      throw source.error(
          0,
          "Say which function is periodic, as in f("
              + variable
              + ") = "
              + variable
              + " for 0 < "
              + variable
              + " < 1, f("
              + variable
              + " + 1) = f("
              + variable
              + ").");
    }
    equations.set(0, List.of(sides.get(0), functions.repeated(sides.get(1), first)));
  }

  private boolean hasVectors() {
    return source.text().contains(VectorSpellings.CALL);
  }

  /** Where the equations of a system start; nothing if only the first statement is one. */
  private Set<Token> equationStarts(List<Token> tokens) {
    return roles.unknowns().size() == 1 && !hasVectors()
        ? Set.of()
        : SystemRoles.statements(tokens).stream()
            .filter(
                statement -> SystemRoles.isEquation(statement, roles.unknowns(), roles.variable()))
            .map(statement -> statement.get(0))
            .collect(Collectors.toSet());
  }
}
