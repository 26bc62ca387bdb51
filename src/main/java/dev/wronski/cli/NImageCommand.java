package dev.wronski.cli;

import dev.wronski.Wronski;
import dev.wronski.solve.nimage.ImageRequest;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wronski nimage}. */
@Command(
    name = "nimage",
    description = "Approximates a basis of a linear equation by the n-image method.",
    footer = {
      "",
      "Examples:",
      "  wronski nimage \"y'' = y ln x\" --terms 2 --steps",
      "  wronski nimage \"y'' = y sin x\" --tolerance 1e-8 --range 0:2",
      "  wronski nimage \"y'' = e^x y\" --base none"
    })
final class NImageCommand extends PlottingRequest {
  @Parameters(paramLabel = "PROBLEM", description = "A linear equation, without conditions.")
  private String problem = "";

  @Option(
      names = "--terms",
      paramLabel = "N",
      description =
          "The last term of the sums (default: "
              + ImageRequest.USUAL_TERMS
              + "); with --tolerance, the last to try.")
  private @Nullable Integer terms;

  @Option(
      names = "--base",
      paramLabel = "POINT",
      description = "Where the integrals start, or none for no added constant.")
  private @Nullable String base;

  @Option(names = "--remove-first", description = "First remove the second highest derivative.")
  private boolean removeFirst;

  @Option(
      names = "--tolerance",
      paramLabel = "DELTA",
      description = "Choose N so that the relative residual is at most this over --range.")
  private @Nullable String tolerance;

  @Option(names = "--steps", description = "Show the working.")
  private boolean steps;

  @Override
  boolean usesRange() {
    return true;
  }

  @Override
  Reply reply(Wronski wronski) {
    return NImageReply.of(
        wronski,
        problem,
        new NImageReply.Question(
            terms == null ? OptionalInt.empty() : OptionalInt.of(terms),
            Optional.ofNullable(base),
            removeFirst,
            Optional.ofNullable(tolerance),
            range()),
        steps);
  }
}
