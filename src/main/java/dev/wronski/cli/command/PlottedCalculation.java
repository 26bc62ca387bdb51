package dev.wronski.cli.command;

import static java.util.Objects.requireNonNull;

import dev.wronski.Graphs;
import dev.wronski.SystemGraphs;
import dev.wronski.Wronski;
import dev.wronski.algebra.Signs;
import dev.wronski.cli.reply.Drawable;
import dev.wronski.cli.reply.DrawableSystem;
import dev.wronski.cli.reply.Reply;
import dev.wronski.cli.request.Arguments;
import dev.wronski.cli.request.BadRequestException;
import dev.wronski.cli.request.Option;
import dev.wronski.cli.request.Points;
import dev.wronski.course.OutputFolder;
import dev.wronski.plot.Figure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A calculation whose reply may be {@link Drawable}. The result is printed whether or not the plot
 * succeeds.
 */
public abstract class PlottedCalculation extends Calculation {
  protected static final Option<String> RANGE =
      Option.formula("--range", "A..B", "The interval, such as 0..2pi or 0:2pi.");
  protected static final Option<Path> PLOT =
      Option.path("--plot", "FILE.svg", "Also draw the result.");

  /** It also takes {@code --plot} and {@code --range}. */
  protected PlottedCalculation(String name, String summary, String footer, Option<?>... options) {
    super(name, summary, footer, joined(List.of(PLOT, RANGE), options));
  }

  /** Whether the range means something without a plot. */
  protected boolean usesRange() {
    return false;
  }

  @Override
  protected final void check(Arguments given) {
    Path file = given.find(PLOT).orElse(null);
    if (file == null && given.find(RANGE).isPresent() && !usesRange()) {
      throw new BadRequestException("--range is the interval of a plot, so give --plot too.");
    } else if (file != null && !file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
      throw new BadRequestException("The name of the plot's file must end in .svg.");
    }
  }

  @Override
  protected final Optional<String> writeFiles(Arguments given, Reply reply) {
    Path file = given.find(PLOT).orElse(null);
    if (file == null || !(reply instanceof Drawable || reply instanceof DrawableSystem)) {
      return Optional.empty();
    }
    try {
      String svg = figure(given, reply).svg();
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

  /** A command for systems that uses the range itself reads it in its own way. */
  private Figure figure(Arguments given, Reply reply) {
    Wronski wronski = wronski(given);
    if (reply instanceof DrawableSystem drawable) {
      return drawable.draw(
          new SystemGraphs(
              wronski, drawable.system(), usesRange() ? Optional.empty() : span(given)));
    }
    Drawable drawable = (Drawable) reply;
    return drawable.draw(wronski.graphs(drawable.problem().problem(), span(given)));
  }

  private static Optional<Graphs.Span> span(Arguments given) {
    return given
        .find(RANGE)
        .map(Points::ends)
        .map(ends -> new Graphs.Span(Signs.roughly(ends.get(0)), Signs.roughly(ends.get(1))));
  }
}
