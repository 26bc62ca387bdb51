package dev.wronski.notation.formula;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Function;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.notation.Notation;
import dev.wronski.notation.text.InputLimits;
import dev.wronski.notation.text.LazyPattern;
import dev.wronski.notation.text.Source;
import dev.wronski.notation.text.VectorSpellings;
import dev.wronski.problem.Equation;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a problem that is typed with matrices as statements about its components: X' = AX, A =
 * [[0, 1], [-1, 0]], X(0) = (1, 0) becomes x1' = x2, x2' = -x1, x1(0) = 1, x2(0) = 0.
 */
public final class VectorProblem {
  private static final LazyPattern MAY_HAVE_ONE = new LazyPattern("[(\\[{⟨<][^=]*[,;\n]");

  /**
   * A matrix, a vector that is differentiated or stands alone on a left side, or one that a
   * letter's value or derivative equals.
   */
  private static final LazyPattern EVIDENCE =
      new LazyPattern(
          "vector\\( *+vector\\(|vector\\((?:[^()=]|\\([^()=]*+\\))*?(?:'|/d|\\)'|\\(0\\))|/"
              + " ?d\\w\\)? *+vector\\(|\\b[XYZU]'.*vector\\(");

  private final Source source;
  private final VectorArithmetic vectors;
  private final Map<Expr, Expr> meanings = new HashMap<>();
  private final Optional<Symbol> vector;
  private final List<String> unknowns;

  /**
   * The text with its vectors marked, if it is typed with them. In other problems (0, 1) is an
   * interval, and (0,5) a number.
   */
  public static Source marked(Source source) {
    if (!MAY_HAVE_ONE.get().matcher(source.text()).find()) {
      return source;
    }
    Source marked = VectorSpellings.asCalls(source, false);
    return EVIDENCE.get().matcher(marked.text()).find() ? marked : source;
  }

  /**
   * Takes the definitions, such as A = [[0, 1], [-1, 0]] and X = (x, y), out of the statements.
   *
   * @param equations the statements that hold an unknown function, each as its sides
   */
  public VectorProblem(
      Source source, Roles roles, List<List<Expr>> equations, Collection<List<Expr>> others) {
    this.source = source;
    this.vectors = new VectorArithmetic(why -> source.error(0, why));
    // In y'' = y, (y(0), y'(0)) = (1, 0) the one unknown is no vector.
    this.vector =
        Optional.of(Symbol.of(roles.unknown()))
            .filter(
                name ->
                    roles.unknowns().size() == 1
                        && (equations.stream()
                                .anyMatch(sides -> VectorArithmetic.occurIn(new Tuple(sides)))
                            || others.stream().anyMatch(VectorProblem::isDefinition)));
    others.removeIf(this::define);
    equations.removeIf(
        sides ->
            vector.equals(Optional.of(sides.get(0)))
                && !FormulaSyntax.hasDerivative(new Tuple(sides))
                && define(sides));
    Expr all =
        new Tuple(
            Stream.concat(equations.stream(), others.stream())
                .flatMap(List::stream)
                .map(this::withMatrices)
                .toList());
    this.unknowns =
        vector.isEmpty() ? roles.unknowns() : components(vector.get(), all, roles.variable());
  }

  /** The names that take a point: the unknowns, and the x1 of "X' = AX, x1(0) = 1". */
  public static Set<String> names(Source source, Roles roles) {
    return Stream.concat(
            roles.unknowns().stream(),
            IntStream.rangeClosed(1, InputLimits.UNKNOWNS)
                .mapToObj(k -> roles.unknown().toLowerCase(Locale.ROOT) + k)
                .filter(
                    name ->
                        Pattern.compile(Pattern.quote(name) + "'*+\\(")
                            .matcher(source.text().replaceAll("[_{}]", ""))
                            .find()))
        .collect(Collectors.toSet());
  }

  private static boolean isDefinition(List<Expr> sides) {
    return sides.size() == 2
        && sides.get(0) instanceof Symbol
        && VectorArithmetic.occurIn(sides.get(1));
  }

  private boolean define(List<Expr> sides) {
    boolean defines = isDefinition(sides);
    if (defines) {
      meanings.put(sides.get(0), withMatrices(sides.get(1)));
    }
    return defines;
  }

  /**
   * The formula with the matrices in place of their names. The column of unknowns keeps its name.
   */
  private Expr withMatrices(Expr formula) {
    Map<Expr, Expr> matrices = new HashMap<>(meanings);
    vector.ifPresent(matrices::remove);
    return formula.substituteAsGiven(matrices);
  }

  private List<String> components(Symbol name, Expr problem, String variable) {
    Expr given = meanings.get(name);
    List<Expr> components =
        given != null
            ? vectors.column(given, vectors.length(given))
            : problem.findAnywhere(node -> node.is(Function.MATRIX)).stream()
                .limit(1)
                .flatMap(
                    matrix ->
                        IntStream.rangeClosed(1, vectors.length(matrix))
                            .<Expr>mapToObj(
                                k -> Symbol.of(name.name().toLowerCase(Locale.ROOT) + k)))
                .toList();
    if (components.isEmpty()) {
      throw source.error(
          0, "The equation does not use the matrix. Type it as in X' = AX, A = [[0, 1], [-1, 0]].");
    }
    Map<Expr, Expr> values =
        problem.find(node -> node.is(Function.VALUE_AT)).stream()
            .collect(Collectors.toMap(value -> value, value -> Rational.ONE));
    if (Set.copyOf(components).size() < components.size()
        || components.stream()
            .anyMatch(
                entry ->
                    !(entry instanceof Symbol letter)
                        || letter.name().equals(variable)
                        || problem.substituteAsGiven(values).has(entry))) {
      throw source.error(
          0,
          "The components of "
              + name
              + " would be "
              + Notation.TEXT.print(Tuple.column(components))
              + ", but those are not free names. Name them, as in "
              + name
              + " = (u, v), or type an equation for each.");
    }
    return components.stream().map(entry -> ((Symbol) entry).name()).toList();
  }

  /** The names of the components. */
  public List<String> unknowns() {
    return unknowns;
  }

  /** The name of their column, if it has one. */
  public Optional<Symbol> vector() {
    return vector;
  }

  /** One statement for each component, or the statement itself if it holds no vector. */
  public List<List<Expr>> inComponents(List<Expr> statement) {
    List<Expr> sides = statement.stream().map(side -> withColumns(withMatrices(side))).toList();
    Optional<Expr> first = sides.stream().filter(VectorArithmetic::occurIn).findFirst();
    if (first.isEmpty()) {
      return List.of(sides);
    }
    int length = vectors.length(first.get());
    List<List<Expr>> columns = sides.stream().map(side -> vectors.column(side, length)).toList();
    return IntStream.range(0, length)
        .mapToObj(k -> columns.stream().map(column -> column.get(k)).toList())
        .toList();
  }

  /** Puts (x1', x2') for X', and (x1(0), x2(0)) for X(0). */
  private Expr withColumns(Expr node) {
    Expr function = node.is(Function.VALUE_AT) ? node.parts().get(0) : node;
    if (function instanceof Symbol name && vector.equals(Optional.of(name.withPrimes(0)))) {
      return Tuple.column(
          unknowns.stream()
              .map(each -> node.substituteAsGiven(Map.of(name, new Symbol(each, name.primes()))))
              .toList());
    }
    return node.mapAsGiven(this::withColumns);
  }

  private Stream<Equation> shown(List<Expr> statement) {
    List<Expr> sides =
        statement.stream().map(side -> withPrimedColumns(withMatrices(side))).toList();
    Expr last = sides.size() == 1 ? Rational.ZERO : sides.get(sides.size() - 1);
    return sides.stream()
        .limit(Math.max(1, sides.size() - 1))
        .map(side -> new Equation(side, last));
  }

  /**
   * The statements as they were typed, for showing, and then X = (x, y) if the problem names the
   * components.
   */
  public List<Equation> shown(Stream<List<Expr>> statements) {
    return unknowns.size() == 1
        ? List.of()
        : Stream.concat(
                statements.flatMap(this::shown),
                vector.stream()
                    .filter(meanings::containsKey)
                    .map(
                        name ->
                            new Equation(
                                name, Tuple.column(unknowns.stream().map(Symbol::of).toList()))))
            .toList();
  }

  /** Puts (x', y') for (x, y)', and X' for the derivative of X. */
  private Expr withPrimedColumns(Expr typed) {
    Expr node = typed.mapAsGiven(this::withPrimedColumns);
    Expr operand = node.is(Function.DERIVATIVE) ? node.parts().get(0) : node;
    return node.is(Function.DERIVATIVE)
            && (operand instanceof Symbol
                || (operand.is(Function.MATRIX)
                    && VectorArithmetic.rows(operand).stream()
                        .allMatch(row -> row.get(0) instanceof Symbol)))
        ? operand.substituteAsGiven(
            operand.symbols().stream()
                .collect(
                    Collectors.toMap(name -> name, name -> name.withPrimes(name.primes() + 1))))
        : node;
  }
}
