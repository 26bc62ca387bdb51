package dev.wronski.solve.spectral;

import dev.wronski.notation.linear.TypedModes;
import dev.wronski.notation.linear.TypedModes.Group;
import dev.wronski.problem.Step;
import dev.wronski.verify.linear.SpectrumKey;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A spectrum that has formulas in an index, as an answer lists it. */
public record ListedModes(Spectrum spectrum) {
  /**
   * Empty unless there is a sequence of eigenvalues, and each has a formula that holds without a
   * proviso.
   */
  public static Optional<ListedModes> of(Spectrum spectrum) {
    return spectrum.isClosedForm()
            && spectrum.families().stream().anyMatch(Modes::isEndless)
            && spectrum.families().stream()
                .noneMatch(
                    family -> family instanceof Modes.Single single && single.proviso().isPresent())
        ? Optional.of(new ListedModes(spectrum))
        : Optional.empty();
  }

  /** Each family under its heading. */
  public List<Step> answer() {
    ModeWording wording = spectrum.wording();
    return spectrum.families().stream()
        .map(
            family -> new Step(wording.lead(family), wording.formulas(family, spectrum.families())))
        .toList();
  }

  /** The families as a student could type them. */
  public TypedModes typed() {
    return new TypedModes(
        spectrum.letter(),
        spectrum.unknown(),
        spectrum.families().stream().map(ListedModes::group).toList(),
        Set.of());
  }

  /** Those that stand apart, and the first members of each sequence. */
  public List<Group> first() {
    return spectrum.families().stream()
        .flatMap(
            family ->
                family instanceof Modes.Sequence sequence
                    ? IntStream.range(0, SpectrumKey.LISTED)
                        .mapToObj(place -> sequence.at(sequence.first() + place))
                    : Stream.of(family))
        .map(ListedModes::group)
        .toList();
  }

  private static Group group(Modes family) {
    return new Group(
        family.eigenvalue(),
        family.functions(),
        family instanceof Modes.Sequence sequence
            ? Optional.of(new TypedModes.Run(sequence.index(), sequence.first(), 1))
            : Optional.empty());
  }
}
