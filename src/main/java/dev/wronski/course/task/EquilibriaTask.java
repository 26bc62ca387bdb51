package dev.wronski.course.task;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Symbol;
import dev.wronski.algebra.Tuple;
import dev.wronski.api.Internal;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.notation.points.LabelledPoint;
import dev.wronski.problem.Equation;
import dev.wronski.problem.Interval;
import dev.wronski.problem.Sentence;
import dev.wronski.solve.equilibria.EquilibriumSolver;
import dev.wronski.solve.equilibria.result.Bifurcations;
import dev.wronski.solve.equilibria.result.Equilibria;
import dev.wronski.solve.quantity.ListedEquilibria;
import dev.wronski.verify.points.EquilibriumKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * All the equilibria, or those in a range; with {@code classify}, how solutions behave near each.
 */
final class EquilibriaTask extends Task {
  private final boolean classifies;
  private final Interval range;
  private final Roundings roundings;

  EquilibriaTask(Given given) {
    super(given);
    roundings = new Roundings(given, general().variable());
    classifies = given.flag("classify").orElse(false);
    List<Expr> ends = given.range();
    range =
        ends.isEmpty()
            ? Interval.WHOLE_LINE
            : Interval.between(ends.get(0).canonical(), ends.get(1).canonical());
    if (general().order() == 0) {
      throw TaskException.at("problem", "The task 'equilibria' takes a differential equation.");
    }
  }

  private List<Symbol> coordinates() {
    return general().state();
  }

  @Override
  public Sentence instruction() {
    return Sentence.of(
        classifies ? "Find the equilibria, and classify them." : "Find the equilibria.");
  }

  @Override
  public Optional<Sentence> demand() {
    boolean isOnALine = coordinates().size() == 1;
    List<Sentence> demands = new ArrayList<>();
    demands.add(
        Sentence.of(
            roundings.measure().digits().isPresent()
                ? "Give {}{}."
                : "Give {}{}, exactly, or to three decimals where there is no closed form.",
            range.isWholeLine()
                ? Sentence.of("all of them")
                : Sentence.of(
                    "all with {}",
                    new Sentence.Formula(
                        List.of(range.ends().get(0), coordinates().get(0), range.ends().get(1)),
                        Sentence.Relation.AT_MOST)),
            isOnALine
                ? ""
                : Sentence.of(
                    " as points {}",
                    LabelledPoint.sentence(coordinates(), Sentence.Relation.EQUAL))));
    if (classifies) {
      demands.add(
          Sentence.of(
              isOnALine
                  ? "Say of each whether it is stable, unstable or semistable."
                  : "Put the kind or the stability after each, as in \"stable node\"."));
    }
    return roundings.after(Optional.of(Sentence.join(demands)));
  }

  /** The solver takes such a letter as positive, and students cannot know that. */
  @Override
  @Internal
  public Optional<String> caution() {
    Expr assumed =
        new Tuple(general().assumptions().stream().flatMap(each -> each.sides().stream()).toList());
    Expr equations = new Tuple(general().equations().stream().map(Equation::difference).toList());
    return general().parameters().stream()
        .filter(letter -> classifies && equations.has(letter) && !assumed.has(letter))
        .findFirst()
        .map(Notation.TEXT::print)
        .map(
            letter ->
                "The equilibria are classified for one sign of %s. State it in the problem, as in %s > 0."
                    .formatted(letter, letter));
  }

  @Override
  Prose.Formula reading(String answer) {
    return BestReading.ofPoints(answer, coordinates(), general()).readAs();
  }

  @Override
  Key solve() {
    List<Interval> box = range.isWholeLine() ? List.of() : List.of(range);
    Equilibria found = result(wronski.compute(() -> EquilibriumSolver.of(general(), box)));
    ListedEquilibria listed = new ListedEquilibria(found, general().parameters());
    refuseUnfair(found, listed);
    EquilibriumKey key =
        new EquilibriumKey(
            coordinates(), listed.rates(coordinates()), listed.known(), range, classifies);
    Solution solution =
        new Solution(
            found.steps(),
            listed.answer(),
            found.remarks(),
            Sentence.of("Substituted back, and none is missing: {}.", found.evidence().phrase()),
            listed.typed(classifies).readAs(Notation.PLAIN));
    return new Key(
            solution,
            answer ->
                BestReading.ofPoints(answer, coordinates(), general())
                    .mark(points -> key.with(points, roundings.in(answer))))
        .drawn(graphs -> graphs.equilibria(found, bifurcations(box), box));
  }

  private Optional<Bifurcations> bifurcations(List<Interval> box) {
    return wronski.within(
        () -> EquilibriumSolver.bifurcations(general(), box), why -> Optional.empty());
  }

  /** An answer is marked against a list, which must be known to be whole. */
  private void refuseUnfair(Equilibria found, ListedEquilibria listed) {
    List<Interval> searched = found.completeness().box();
    if (!found.sets().isEmpty()) {
      throw TaskException.at(
          "problem", "The equilibria are not isolated, so an answer cannot list them.");
    } else if (!found.completeness().coversBox()
        || !searched.stream().skip(range.isWholeLine() ? 0 : 1).allMatch(Interval::isWholeLine)) {
      throw TaskException.unsolved(
          "It is not proved that no equilibrium is missing."
              + (range.isWholeLine() ? " Add a 'range', such as -4..4." : ""));
    } else if (classifies
        && listed.known().stream().anyMatch(known -> known.classification().traits().isEmpty())) {
      throw general().parameters().isEmpty()
          ? TaskException.unsolved("The stability of an equilibrium was not decided.")
          : TaskException.at(
              "classify",
              "The kind of an equilibrium depends on a letter. Add an assumption to the problem,"
                  + " such as r > 0.");
    }
  }
}
