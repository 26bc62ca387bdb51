package dev.wronski.solve.spectral;

import dev.wronski.numeric.IndeterminateException;
import dev.wronski.numeric.NotRealException;
import dev.wronski.solve.DeadEndException;
import dev.wronski.solve.Tried;
import dev.wronski.verify.Finding;
import java.util.Optional;
import java.util.function.Supplier;

/** Where work on spectra and series gets stuck, with the reason as a clause. */
final class DeadEnds {
  private DeadEnds() {}

  /** As {@link Tried#of}, for work that also evaluates enclosures. */
  static <T> Tried<T> attempt(Supplier<Optional<T>> work) {
    try {
      return Tried.of(work);
    } catch (IndeterminateException | NotRealException noEnclosure) {
      return new Tried<>(
          Optional.empty(),
          Optional.of("a quantity on the way has no real value that could be enclosed"));
    }
  }

  /** What the verifier finds, if that is that the claim holds. */
  static Finding.Holds required(Finding finding) {
    if (finding instanceof Finding.Holds holds) {
      return holds;
    }
    throw new DeadEndException(
        "its result could not be verified"
            + (finding instanceof Finding.Open open ? ", since " + open.why() : ""));
  }
}
