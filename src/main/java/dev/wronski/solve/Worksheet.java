package dev.wronski.solve;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.api.Internal;
import dev.wronski.problem.Condition;
import dev.wronski.problem.DeferredSteps;
import dev.wronski.problem.Equation;
import dev.wronski.problem.GeneralProblem;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.working.IntegralSteps;
import dev.wronski.solve.working.Written;
import dev.wronski.verify.Finding;
import dev.wronski.verify.Verifier;
import dev.wronski.verify.generality.Generality;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a method works: it takes down the steps, and hands out letters, integrals and signs. */
public final class Worksheet {
  /** How deep scraps may nest, which bounds how far one equation may lead to another. */
  private static final int DEEPEST = 6;

  /** What all the sheets of one search have in common. */
  @Internal
  public record Desk(
      GeneralProblem problem,
      Set<Symbol> reserved,
      List<Method> methods,
      Integrator integrator,
      Map<List<Object>, Finding> verified) {
    public Desk(
        Problem problem,
        Set<Symbol> reserved,
        List<Method> methods,
        Integrator integrator,
        Map<List<Object>, Finding> verified) {
      this(problem.general(), reserved, methods, integrator, verified);
    }
  }

  private final Desk desk;
  private final int depth;
  private Assumptions assumptions;
  private Set<Symbol> taken;
  private final List<List<Step>> passages = new ArrayList<>();
  private final List<Sentence> remarks = new ArrayList<>();
  private List<Symbol> constants = new ArrayList<>();

  @Internal
  public Worksheet(Desk desk, Assumptions assumptions) {
    this.desk = desk;
    this.depth = 0;
    this.assumptions = assumptions;
    this.taken = new HashSet<>(desk.reserved());
    taken.add(desk.problem().variable());
    desk.problem().unknowns().forEach(unknown -> taken.add(unknown.symbol()));
  }

  private Worksheet(Worksheet parent) {
    this.desk = parent.desk;
    this.depth = parent.depth + 1;
    this.assumptions = parent.assumptions.copy();
    this.taken = new HashSet<>(parent.taken);
    this.constants = new ArrayList<>(parent.constants);
  }

  /** A sheet with all that is on this one, on which the work can go on in another way. */
  @Internal
  public Worksheet copy() {
    Worksheet copy = new Worksheet(this);
    copy.passages.addAll(passages);
    copy.remarks.addAll(remarks);
    return copy;
  }

  /** Writes down a step. */
  public void step(Sentence explanation, Sentence.Formula... formulas) {
    add(Step.of(explanation, formulas));
  }

  @Internal
  public void add(Step step) {
    passages.add(List.of(step));
  }

  /**
   * Writes down working that no result depends on, and that is done only if the steps are read. If
   * it gets stuck, the plain steps stand in its place.
   */
  @Internal
  public void later(Supplier<List<Step>> working, Step... plain) {
    passages.add(
        new DeferredSteps(
            () -> Tried.of(() -> Optional.of(working.get())).result().orElse(List.of(plain))));
  }

  public void step(String explanation, Sentence.Formula... formulas) {
    step(Sentence.of(explanation), formulas);
  }

  /**
   * Writes down a step whose explanation is a template for {@link Sentence#of}. Its formulas
   * follow, as in {@code explain("Solve for {}.", y).show(y, value)}.
   */
  @Internal
  public Entry explain(String template, Object... values) {
    step(Sentence.of(template, values));
    return new Entry();
  }

  /** A step on the sheet, under which formulas are written. */
  @Internal
  public final class Entry {
    private final int place = passages.size() - 1;

    private Entry() {}

    public Entry show(Sentence.Formula formula) {
      Step step = passages.get(place).get(0);
      List<Sentence.Formula> formulas = new ArrayList<>(step.formulas());
      formulas.add(formula);
      passages.set(place, List.of(new Step(step.explanation(), formulas)));
      return this;
    }

    public Entry show(Expr left, Expr right) {
      return show(Sentence.Formula.equal(left, right));
    }

    public Entry show(Equation equation) {
      return show(equation.left(), equation.right());
    }

    public void show(Collection<Equation> equations) {
      equations.forEach(this::show);
    }
  }

  /** Notes something that must be shown beside the solution. */
  public void remark(Sentence remark) {
    remarks.add(remark);
  }

  @Internal
  public void remark(String template, Object... values) {
    remark(Sentence.of(template, values));
  }

  /** Whether the course teaches this method rather than its rivals. */
  @Internal
  public boolean prefers(String method) {
    return desk.methods().stream()
        .anyMatch(first -> first instanceof Preference.Preferred && first.name().equals(method));
  }

  public Assumptions assumptions() {
    return assumptions;
  }

  /** An antiderivative, or the unevaluated integral. */
  public Expr integrate(Expr integrand, Symbol variable) {
    Expr found = desk.integrator().integrate(integrand, variable);
    Expr opened = assumptions.given().opened(found);
    Expr integral = opened.equals(found) ? found : opened.canonical();
    assumptions.assumeDefined(integral, desk.problem().parameters());
    return integral;
  }

  /** As {@link #integrate}, and writes down how it is done, unless it is in every table. */
  @Internal
  public Expr integrateInSteps(Expr integrand, Symbol variable) {
    Expr integral = integrate(integrand, variable);
    Set<Symbol> inUse = Set.copyOf(taken);
    later(() -> IntegralSteps.of(integrand, variable, integral, inUse));
    return integral;
  }

  /** Likewise, under a step of its own that says what is integrated and why. */
  @Internal
  public Expr integrateInSteps(Sentence explanation, Expr integrand, Symbol variable) {
    Expr integral = integrate(integrand, variable);
    Set<Symbol> inUse = Set.copyOf(taken);
    Expr unworked = Written.integral(integrand, variable);
    Step plain = Step.of(explanation, Sentence.Formula.equal(unworked, Written.opened(integral)));
    later(
        () -> {
          List<Step> working = IntegralSteps.of(integrand, variable, integral, inUse);
          return working.isEmpty()
              ? List.of(plain)
              : Stream.concat(
                      Stream.of(Step.of(explanation, Sentence.Formula.equal(unworked))),
                      working.stream())
                  .toList();
        },
        plain);
    return integral;
  }

  /** The interval of x on which to work: next to the conditions, or where the equation is real. */
  public Region region(Symbol variable) {
    return Region.of(desk.problem(), variable);
  }

  /** The problem's conditions, if this is its own equation and not one that it has led to. */
  public List<Condition> conditionsOf(Ode ode) {
    return ode.problem()
            .general()
            .equals(desk.problem().with(desk.problem().equations(), List.of()))
        ? desk.problem().conditions()
        : List.of();
  }

  /** Whether the families are the equation's general solution, by the verifier. */
  public Finding verify(Ode ode, List<Equation> families) {
    GeneralProblem stated = desk.problem();
    Problem asked =
        new Problem(
            ode.problem().equation(),
            ode.y(),
            ode.x(),
            List.of(),
            stated.assumptions(),
            ode.x().equals(stated.variable()) ? stated.range() : Interval.WHOLE_LINE);
    return desk.verified()
        .computeIfAbsent(List.of(asked, families), key -> new Verifier(asked).complete(families));
  }

  /** The families, less those that the verifier refutes. */
  @Internal
  public List<Equation> notRefuted(Ode ode, List<Equation> families) {
    return families.stream()
        .filter(
            family -> {
              Finding alone = verify(ode, List.of(family));
              return !(alone instanceof Finding.Fault) || Generality.isPartial(alone);
            })
        .toList();
  }

  /**
   * Tries several ways, each on scrap paper, and keeps the steps of the first that leaves no
   * integral unevaluated, or else of the first that gets anywhere.
   *
   * @throws DeadEndException if none does
   */
  public <T> T firstThatWorks(List<Way<T>> ways, Predicate<T> unevaluated) {
    Worksheet kept = null;
    T result = null;
    String obstacle = "it leads to an equation that no method solves";
    for (Way<T> way : depth < DEEPEST ? ways : ways.subList(0, 0)) {
      Worksheet scrap = new Worksheet(this);
      Tried<T> tried = Tried.of(() -> way.attempt(scrap));
      obstacle = tried.obstacle().orElse(obstacle);
      T found = tried.result().orElse(null);
      if (found != null && (result == null || !unevaluated.test(found))) {
        kept = scrap;
        result = found;
      }
      if (result != null && !unevaluated.test(result)) {
        break;
      }
    }
    if (kept == null || result == null) {
      throw new DeadEndException(obstacle);
    }
    passages.addAll(kept.passages);
    remarks.addAll(kept.remarks);
    assumptions = kept.assumptions;
    taken = kept.taken;
    constants = kept.constants;
    return result;
  }

  /** As {@link #firstThatWorks}, for ways to a general solution. */
  @Internal
  public GeneralSolution firstSolution(List<Way<GeneralSolution>> ways) {
    return firstThatWorks(ways, GeneralSolution::hasIntegral);
  }

  /** Works something out on scrap paper, and keeps none of the steps. */
  public <T> Optional<T> aside(Way<T> way) {
    return Tried.of(() -> way.attempt(new Worksheet(this))).result();
  }

  /** Notes that a quantity, if it has parameters, must not be a whole number. */
  public void assumeNotWhole(Expr quantity) {
    if (!quantity.symbols().isEmpty()) {
      remark("This assumes that {} is not a whole number.", quantity);
    }
  }

  /** Solves an equation that the work has led to, by any method. */
  public GeneralSolution solve(Ode ode) {
    return solve(ode, method -> true);
  }

  /** Solves an equation that the work has led to, by a method that is preferred or allowed. */
  public GeneralSolution solve(Ode ode, Predicate<Method> allowed) {
    return firstSolution(
        Way.each(
            desk.methods().stream()
                .filter(allowed.or(Preference.Preferred.class::isInstance))
                .toList(),
            (method, scrap) -> method.plan(ode).map(plan -> plan.carryOut(scrap))));
  }

  /** Writes down the equation that a substitution has led to, and solves it by a method allowed. */
  @Internal
  public GeneralSolution reduceTo(Ode inner, Sentence explanation, Predicate<Method> allowed) {
    step(explanation, Sentence.Formula.of(inner.problem().equation()));
    return solve(inner, allowed);
  }

  /** Likewise, by any method. */
  @Internal
  public GeneralSolution reduceTo(Ode inner, Sentence explanation) {
    return reduceTo(inner, explanation, method -> true);
  }

  /** The next arbitrary constant: C1, C2, and so on, passing over the problem's own letters. */
  public Symbol constant() {
    Symbol constant = unused(IntStream.iterate(1, k -> k + 1).mapToObj(k -> "C" + k));
    constants.add(constant);
    return constant;
  }

  /**
   * Takes back all but the first few constants, so that another branch of the solution can use
   * them.
   */
  public void keepConstants(int count) {
    while (constants.size() > count) {
      taken.remove(constants.remove(constants.size() - 1));
    }
  }

  /** A new letter: the first of those wished for that is free, or else one with an index. */
  public Symbol letter(String... wishes) {
    return unused(
        Stream.concat(
            Stream.of(wishes),
            IntStream.iterate(1, k -> k + 1).mapToObj(k -> wishes[0].charAt(0) + "" + k)));
  }

  private Symbol unused(Stream<String> names) {
    return names.map(Symbol::of).filter(taken::add).findFirst().orElseThrow();
  }

  /** The arbitrary constants handed out so far. */
  public List<Symbol> constants() {
    return List.copyOf(constants);
  }

  @Internal
  public List<Step> steps() {
    return DeferredSteps.joining(passages);
  }

  @Internal
  public List<Sentence> remarks() {
    return List.copyOf(remarks);
  }
}
