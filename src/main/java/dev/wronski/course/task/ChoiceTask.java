package dev.wronski.course.task;

import dev.wronski.course.page.Prose;
import dev.wronski.notation.UnreadableException;
import dev.wronski.notation.amount.ChoiceList;
import dev.wronski.notation.amount.Criterion;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.quantity.Quantities;
import dev.wronski.verify.amount.RightChoice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One of several choices, which the sheet names, or which its condition picks. */
final class ChoiceTask extends Task {
  static final TaskKey CHOICES =
      TaskKey.of("choices", TaskKey.Form.CHOICES).required("choices", "[stable, unstable]");

  private final ChoiceList choices;

  ChoiceTask(Given given) {
    super(given);
    choices =
        new ChoiceList(
            IntStream.range(0, ChoiceList.MOST)
                .mapToObj(i -> given.word(ChoiceKeys.text(i)))
                .flatMap(Optional::stream)
                .toList());
    if (Set.copyOf(choices.texts()).size() < choices.texts().size()) {
      throw TaskException.at(CHOICES.name(), "A choice is listed twice.");
    } else if (hasConditions() == given.word("expect").isPresent()) {
      throw TaskException.at(
          CHOICES.name(),
          hasConditions()
              ? "The conditions say which choice is right, so leave 'expect' out."
              : "Say which choice is right. Add a line such as: expect: " + choices.texts().get(0));
    }
  }

  private boolean hasConditions() {
    return given.formula(ChoiceKeys.condition(0)).isPresent();
  }

  @Override
  public Sentence instruction() {
    return Sentence.of("Which of these is right?");
  }

  @Override
  public Optional<Sentence> demand() {
    return Optional.of(
        Sentence.of(
            "Choose one, by its letter or its words: {}.",
            IntStream.range(0, choices.texts().size())
                .mapToObj(choices::labelled)
                .collect(Collectors.joining("; "))));
  }

  @Override
  Prose.Formula reading(String answer) {
    Set<Integer> named = choices.named(answer).all();
    if (named.isEmpty()) {
      throw new UnreadableException("Type the letter or the words of one choice.", answer, 0);
    }
    return WrittenTask.words(
        named.stream().map(choices::labelled).collect(Collectors.joining(", ")));
  }

  @Override
  Key solve() {
    Expectation expectation = new Expectation(given);
    Quantities quantities = expectation.quantities();
    int right = hasConditions() ? expectation.within(() -> byCondition(quantities)) : expected();
    List<Step> steps = new ArrayList<>(quantities.steps());
    if (hasConditions()) {
      steps.add(reason(right, expectation, quantities));
    }
    Solution solution =
        new Solution(
            steps,
            List.of(Step.of(Sentence.of("{}", choices.labelled(right)))),
            List.of(),
            Expectation.evidence(quantities),
            choices.texts().get(right));
    return new Key(
        solution,
        answer ->
            Mark.of(new RightChoice(right).with(choices.named(answer))).readAs(reading(answer)));
  }

  private int expected() {
    ChoiceList.Named named = choices.named(given.word("expect").orElseThrow());
    if (named.all().size() != 1 || !named.isPlain()) {
      throw TaskException.at("expect", "'expect' must be one of the choices, or its letter.");
    }
    return named.all().iterator().next();
  }

  private Criterion criterion(int choice) {
    return Criterion.ofTree(given.formula(ChoiceKeys.condition(choice)).orElseThrow());
  }

  private int byCondition(Quantities quantities) {
    List<Integer> all = IntStream.range(0, choices.texts().size()).boxed().toList();
    List<Integer> met =
        all.stream().filter(i -> quantities.caseThatHolds(criterion(i)).isPresent()).toList();
    List<Integer> right =
        met.isEmpty()
            ? all.stream().filter(i -> criterion(i).equals(Criterion.OTHERWISE)).toList()
            : met;
    if (right.size() != 1) {
      throw TaskException.at(
          CHOICES.name(),
          right.isEmpty()
              ? "The condition of no choice holds. Add one, or rule these numbers out with 'where'."
              : "The conditions of several choices hold: "
                  + right.stream().map(choices.texts()::get).collect(Collectors.joining(", "))
                  + ".");
    }
    return right.get(0);
  }

  private Step reason(int right, Expectation expectation, Quantities quantities) {
    String text = choices.texts().get(right);
    Criterion criterion = criterion(right);
    if (criterion.equals(Criterion.OTHERWISE)) {
      return Step.of(
          Sentence.of("The condition of no other choice holds, which leaves \"{}\".", text));
    }
    int met = quantities.caseThatHolds(criterion).orElseThrow();
    return new Step(
        AsWritten.of(given, ChoiceKeys.condition(right))
            .map(
                written ->
                    Sentence.of(
                        "It is \"{}\" if {}. With {}, that holds:",
                        text,
                        written.cases(expectation.problem()).get(met),
                        written.values()))
            .orElseGet(
                () ->
                    Sentence.of(
                        "It is \"{}\" if {}, and that holds:", text, criterion.cases().get(met))),
        criterion.cases().get(met).stream().map(quantities::withValues).toList());
  }
}
