package dev.wronski.cli;

import dev.wronski.Wronski;
import dev.wronski.course.OutputFolder;
import dev.wronski.solve.transseries.Transseries;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wronski transseries}. */
@Command(
    name = "transseries",
    description = "Finds the power series and exponential additions of a polynomial equation.",
    footer = {
      "",
      "Examples:",
      "  wronski transseries \"y'' = 6y^2 - 6x\" --about infinity --steps",
      "  wronski transseries \"x^2 y' + y = x\" --about 0 --at 0.1",
      "  wronski transseries \"y''' = x y\" --pictures figures"
    })
final class TransseriesCommand extends OneRequest {
  @Parameters(paramLabel = "PROBLEM", description = "A polynomial equation.")
  private String problem = "";

  @Option(names = "--about", paramLabel = "POINT", description = "0, or infinity (the default).")
  private @Nullable String about;

  @Option(
      names = "--terms",
      paramLabel = "N",
      description =
          "How many non-zero terms of each series (default: "
              + Transseries.Request.USUAL_TERMS
              + ").")
  private int terms = Transseries.Request.USUAL_TERMS;

  @Option(
      names = "--powers",
      paramLabel = "K",
      description =
          "The last power of the addition (default: " + Transseries.Request.USUAL_POWERS + ").")
  private int powers = Transseries.Request.USUAL_POWERS;

  @Option(
      names = "--at",
      paramLabel = "X",
      description = "Also estimate the sums of the series here.")
  private @Nullable String at;

  @Option(
      names = "--pictures",
      paramLabel = "FOLDER",
      description = "Write polygon.svg and sectors.svg there.")
  private @Nullable Path folder;

  @Option(names = "--steps", description = "Show the working.")
  private boolean steps;

  @Override
  Reply reply(Wronski wronski) {
    return TransseriesReply.of(
        wronski,
        problem,
        new TransseriesReply.Question(
            Optional.ofNullable(about), terms, powers, Optional.ofNullable(at), steps));
  }

  @Override
  Optional<String> follow(Supplier<Wronski> wronski, Reply reply) {
    if (folder == null || !(reply instanceof TransseriesReply result)) {
      return Optional.empty();
    }
    try {
      OutputFolder.write(
          folder.toAbsolutePath(),
          TransseriesPictures.of(result.found(), result.problem().problem().variable()),
          Optional.empty());
      return Optional.of("polygon.svg and sectors.svg are in " + folder + ".");
    } catch (IOException | IllegalArgumentException failure) {
      throw BadRequestException.unwritable("The pictures", folder, failure);
    }
  }
}
