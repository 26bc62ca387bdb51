package dev.wronski.solve;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.integration.Integrator;
import dev.wronski.problem.Problem;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a method works: it takes down the steps, and hands out letters, integrals and signs. */
public final class Worksheet {
  private final Integrator integrator;
  private final Assumptions assumptions;
  private final Set<Symbol> taken;
  private final List<Step> steps = new ArrayList<>();
  private final List<Sentence> remarks = new ArrayList<>();
  private final List<Symbol> constants = new ArrayList<>();

  Worksheet(Problem problem, Integrator integrator, Assumptions assumptions) {
    this.integrator = integrator;
    this.assumptions = assumptions;
    this.taken = new HashSet<>(problem.parameters());
    taken.addAll(List.of(problem.unknown(), problem.variable()));
  }

  /** Writes down a step. */
  public void step(Sentence explanation, Sentence.Formula... formulas) {
    steps.add(Step.of(explanation, formulas));
  }

  public void step(String explanation, Sentence.Formula... formulas) {
    step(Sentence.of(explanation), formulas);
  }

  /** Notes something that must be shown beside the solution. */
  public void remark(Sentence remark) {
    remarks.add(remark);
  }

  public Assumptions assumptions() {
    return assumptions;
  }

  /** An antiderivative, or the unevaluated integral. */
  public Expr integrate(Expr integrand, Symbol variable) {
    return integrator.integrate(integrand, variable);
  }

  /** The next arbitrary constant: C1, C2, and so on, passing over the problem's own letters. */
  public Symbol constant() {
    Symbol constant = unused(IntStream.iterate(1, k -> k + 1).mapToObj(k -> "C" + k));
    constants.add(constant);
    return constant;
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

  List<Step> steps() {
    return List.copyOf(steps);
  }

  List<Sentence> remarks() {
    return List.copyOf(remarks);
  }
}
