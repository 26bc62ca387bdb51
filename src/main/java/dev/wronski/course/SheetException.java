package dev.wronski.course;

import dev.wronski.api.Internal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A sheet that cannot be used, with everything that is wrong with it. */
public final class SheetException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> mistakes;
  private final transient List<Diagnostic> warnings;
  private final boolean wellFormed;
  private final transient Optional<String> gist;

  @Internal
  public SheetException(List<Diagnostic> mistakes, List<Diagnostic> warnings, boolean wellFormed) {
    this(mistakes, warnings, wellFormed, Optional.empty());
  }

  /** The failure of one variant, whose cause others may share. */
  @Internal
  public SheetException(Diagnostic mistake, String cause, boolean wellFormed) {
    this(List.of(mistake), List.of(), wellFormed, Optional.of(mistake.line() + ": " + cause));
  }

  private SheetException(
      List<Diagnostic> mistakes,
      List<Diagnostic> warnings,
      boolean wellFormed,
      Optional<String> gist) {
    super(
        mistakes.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")),
        null,
        false,
        false);
    this.mistakes = List.copyOf(mistakes);
    this.warnings = List.copyOf(warnings);
    this.wellFormed = wellFormed;
    this.gist = gist;
  }

  /** For the failure of one variant, its line and cause without the variant's numbers. */
  @Internal
  public Optional<String> gist() {
    return gist;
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
