package dev.wronski.cli;

import static java.util.Objects.requireNonNull;

import dev.wronski.Graphs;
import dev.wronski.Wronski;
import dev.wronski.course.OutputFolder;
import dev.wronski.notation.ReadProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * A request whose result can also be drawn. The result is printed whether or not the plot succeeds.
 */
abstract class PlottingRequest extends OneRequest {
  @Option(names = "--plot", paramLabel = "FILE.svg", description = "Also draw the result.")
  private @Nullable Path file;

  @Option(names = "--range", paramLabel = "A:B", description = "The interval, such as 0:2pi.")
  private @Nullable String range;

  @Override
  final void check() {
    if (file == null && range != null && !usesRange()) {
      throw new BadRequestException("--range is the interval of a plot, so give --plot too.");
    } else if (file != null && !file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw new BadRequestException("The name of the plot's file must end in .svg.");
    }
  }

  @Override
  final Optional<String> follow(Supplier<Wronski> source, Reply reply) {
    if (file == null || !(reply instanceof Drawable drawable)) {
      return Optional.empty();
    }
    try {
      Wronski wronski = source.get();
      ReadProblem problem = drawable.problem();
      String svg =
          drawable
              .draw(
                  wronski.graphs(
                      problem.problem(),
                      range()
                          .map(text -> Points.range(wronski, problem, text))
                          .map(
                              ends ->
                                  new Graphs.Span(
                                      ends.get(0).doubleValue(), ends.get(1).doubleValue()))))
              .svg();
      Path target = file.toAbsolutePath();
      OutputFolder.write(
          requireNonNull(target.getParent()),
          Map.of(String.valueOf(target.getFileName()), svg),
          Optional.empty());
      return Optional.of("The plot is in " + file + ".");
    } catch (IllegalArgumentException unfit) {
      throw new BadRequestException("No plot was drawn: " + unfit.getMessage() + ".");
    } catch (IOException failure) {
      throw BadRequestException.unwritable("The plot", file, failure);
    }
  }

  final Optional<String> range() {
    return Optional.ofNullable(range);
  }

  /** Whether the range means something without a plot. */
  boolean usesRange() {
    return false;
  }
}
