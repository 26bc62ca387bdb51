package dev.wronski.course.task;

import static dev.wronski.algebra.Rational.ONE;
import static dev.wronski.algebra.Rational.ZERO;

import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Rational;
import dev.wronski.algebra.Symbol;
import dev.wronski.notation.Notation;
import dev.wronski.problem.Condition;
import dev.wronski.problem.Sentence;
import dev.wronski.problem.Step;
import dev.wronski.solve.nimage.ImageRequest;
import dev.wronski.solve.nimage.ImageResult;
import dev.wronski.solve.nimage.NImage;
import dev.wronski.verify.identity.Comparison;
import dev.wronski.verify.identity.Identity;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** One term ξₛ(−n) of the n-image method. */
final class ImageTask extends Task {
  private static final int LAST_TERM = 10;

  private final int term;
  private final int image;
  private final Optional<Expr> base;

  ImageTask(Given given) {
    super(given);
    refuseConditions("nimage");
    term = given.whole("term", 0, LAST_TERM, 0);
    image = given.whole("image", 1, equation().order(), 1);
    base =
        given.word("base").filter("none"::equals).isPresent()
            ? Optional.empty()
            : Optional.of(given.number("base").orElse(ZERO));
  }

  private Expr name() {
    return new Condition.Value(Symbol.of("xi" + term), Rational.of(-image)).expression();
  }

  @Override
  public Sentence instruction() {
    return Sentence.of("Find the term {} of the n-image method.", name());
  }

  @Override
  public Optional<Sentence> demand() {
    return Optional.of(
        base.map(
                point ->
                    Sentence.of(
                        "Take every integral from {}.",
                        Sentence.Formula.equal(equation().variable(), point)))
            .orElse(Sentence.of("Take every antiderivative with no added constant.")));
  }

  @Override
  Key solve() {
    ImageRequest request =
        new ImageRequest(
            term,
            base.map(Expr::canonical),
            base.isEmpty(),
            false,
            OptionalDouble.empty(),
            List.of());
    ImageResult result = wronski.nImage(equation(), request);
    if (!(result instanceof ImageResult.Found found)) {
      throw result instanceof ImageResult.NotFound missing
          ? TaskException.unsolved(missing.reason())
          : TaskException.outOfTime();
    }
    Expr right = found.table().get(term).get(image - 1);
    Identity.Range interval =
        new Identity.Range(
            equation().variable(),
            found.places().get(0),
            found.places().get(found.places().size() - 1));
    return new Key(
        new Solution(
            wronski.within(
                () -> NImage.derivation(equation(), request, image), why -> found.steps()),
            List.of(Step.of(Sentence.of("Term"), Sentence.Formula.equal(name(), right))),
            List.of(),
            Sentence.of(
                "The basis that these terms give was substituted back, and has the expected"
                    + " residual."),
            Notation.PLAIN.print(right)),
        exactly(Typed.one(scope(), typed -> compare(typed, right.canonical(), interval))));
  }

  private static Comparison compare(Expr typed, Expr right, Identity.Range interval) {
    Identity identity = new Identity(List.of(interval), ONE);
    return Comparison.upToSign(sign -> identity.of(typed, sign.apply(right)), "that term");
  }
}
