package dev.wronski.course;

import dev.wronski.api.Internal;
import java.util.List;
import java.util.stream.Collectors;

/** A sheet that cannot be used, with everything that is wrong with it. */
public final class SheetException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> mistakes;
  private final transient List<Diagnostic> warnings;
  private final boolean wellFormed;

  @Internal
  public SheetException(List<Diagnostic> mistakes, List<Diagnostic> warnings, boolean wellFormed) {
    super(
        mistakes.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")),
        null,
        false,
        false);
    this.mistakes = List.copyOf(mistakes);
    this.warnings = List.copyOf(warnings);
    this.wellFormed = wellFormed;
  }

  /** The mistakes, in the order of their lines. */
  public List<Diagnostic> mistakes() {
    return mistakes;
  }

  /** The reader's notes on problems that can be read in two ways. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** Whether the sheet is written correctly, and only has exercises that were not solved. */
  public boolean isWellFormed() {
    return wellFormed;
  }
}
