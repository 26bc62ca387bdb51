package dev.wronski.course.task;

import dev.wronski.algebra.Symbol;
import dev.wronski.notation.amount.TypedDecimals;
import dev.wronski.problem.Sentence;
import dev.wronski.verify.amount.RoundedMatch;
import dev.wronski.verify.amount.RoundingRule;
import java.util.Optional;

/** How a task with the key {@code digits} judges the decimals of an answer in this variable. */
record Roundings(Measure measure, Symbol variable) {
  Roundings(Given given, Symbol variable) {
    this(Measure.of(given), variable);
  }

  RoundedMatch in(String answer) {
    return new RoundedMatch(new RoundingRule(TypedDecimals.of(answer), measure.digits()), variable);
  }

  /** The word before "coefficients" in a question. */
  String exactOrThe() {
    return measure.digits().isPresent() ? "the" : "exact";
  }

  /** What the task demands, and then what it allows. */
  Optional<Sentence> after(Optional<Sentence> demand) {
    return measure.demand(demand);
  }
}
