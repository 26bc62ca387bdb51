package dev.wronski.course.task;

import static dev.wronski.algebra.Function.VALUE_AT;
import static java.util.Objects.requireNonNull;

import dev.wronski.algebra.Symbol;
import dev.wronski.course.page.Prose;
import dev.wronski.notation.Notation;
import dev.wronski.notation.result.Aspect;
import dev.wronski.notation.result.Description;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.exercise.Classified;
import dev.wronski.verify.exercise.DescriptionKey;
import dev.wronski.verify.exercise.Standing;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The order of an equation, and whether it is linear, homogeneous, separable and so on. */
final class ClassifyTask extends Task {
  private static final String ORDER = "order";
  static final TaskKey ASPECTS =
      TaskKey.words(
          "aspects",
          Stream.concat(Stream.of(ORDER), Stream.of(Aspect.values()).map(Aspect::word)).toList());

  private final boolean asksOrder;
  private final List<Aspect> asked;

  ClassifyTask(Given given) {
    super(given);
    List<String> words = List.of(given.word(ASPECTS.name()).orElse("order,linear").split(",", -1));
    asksOrder = words.contains(ORDER);
    asked = Stream.of(Aspect.values()).filter(aspect -> words.contains(aspect.word())).toList();
    if (equation().equation().difference().calls(VALUE_AT)) {
      throw TaskException.at(
          "problem",
          "The task 'classify' takes a differential equation, not an integral equation.");
    }
  }

  @Override
  public Sentence instruction() {
    return Sentence.of("Classify the equation.");
  }

  /** It must not give away whether the equation is linear. */
  @Override
  public Optional<Sentence> demand() {
    Symbol x = equation().variable();
    Symbol y = equation().unknown();
    List<Sentence> demands = new ArrayList<>();
    if (asksOrder) {
      demands.add(Sentence.of("Give its order."));
    }
    if (!asked.isEmpty()) {
      demands.add(
          Sentence.of(
              "Say whether it {}.{}",
              asked.stream().map(this::question).collect(Collectors.joining(", whether it ")),
              asked.size() > 1 ? " Answer each, also where the answer is no." : ""));
    }
    if (asked.contains(Aspect.HOMOGENEOUS)) {
      demands.add(
          Sentence.of(
              "A linear equation is homogeneous if it has no term without {}, and a nonlinear one"
                  + " of the first order if {} depends only on {}.",
              y,
              y.withPrimes(1),
              y.over(x)));
    }
    return Optional.of(Sentence.join(demands));
  }

  private String question(Aspect aspect) {
    return (aspect == Aspect.CONSTANT_COEFFICIENTS ? "has " : "is ")
        + aspect.said(true)
        + (aspect == Aspect.LINEAR ? " in " + Notation.TEXT.print(equation().unknown()) : "");
  }

  @Override
  public Optional<String> caution() {
    Classified classified = new Classified(equation());
    return asked.stream()
        .map(classified::of)
        .filter(ruled -> ruled.standing() == Standing.EITHER)
        .map(
            ruled ->
                Notation.TEXT.print(ruled.step().explanation()) + " Both answers get full points.")
        .findFirst();
  }

  @Override
  Prose.Formula reading(String answer) {
    String words = Description.read(answer).readAs();
    return new Prose.Formula("\\text{" + words + "}", words);
  }

  @Override
  Key solve() {
    Classified classified = new Classified(equation());
    Map<Aspect, Classified.Ruled> rulings = result(wronski.compute(classified::all));
    Map<Aspect, Standing> standings = new EnumMap<>(Aspect.class);
    rulings.forEach((aspect, ruled) -> standings.put(aspect, ruled.standing()));
    DescriptionKey key =
        new DescriptionKey(
            equation().order(), standings, classified.otherwiseHomogeneous(), asksOrder, asked);
    String answer =
        new Description(
                asksOrder ? Set.of(equation().order()) : Set.of(),
                asked.stream()
                    .filter(aspect -> standings.get(aspect) != Standing.MOOT)
                    .map(
                        aspect ->
                            new Description.Claim(aspect, standings.get(aspect) != Standing.FAILS))
                    .toList(),
                false,
                false)
            .readAs();
    if (!key.asksAnything()) {
      throw TaskException.at(
          ASPECTS.name(),
          "None of these aspects has a meaning for this equation. Add 'order' or 'linear'.");
    }
    List<Step> steps =
        Stream.concat(
                Stream.of(classified.order()).filter(any -> asksOrder),
                asked.stream().map(aspect -> requireNonNull(rulings.get(aspect)).step()))
            .toList();
    return new Key(
        new Solution(
            steps,
            List.of(Step.of(Sentence.of("The equation: {}", answer))),
            List.of(),
            Sentence.of("Each aspect was decided by the form of the equation, or by an identity."),
            answer),
        typed -> Mark.of(key.with(Description.read(typed))).readAs(reading(typed)));
  }
}
