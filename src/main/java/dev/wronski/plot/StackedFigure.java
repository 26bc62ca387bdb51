package dev.wronski.plot;

import dev.wronski.api.Internal;

/** A plot with a diagram under it, as one picture. */
@Internal
public record StackedFigure(Plot above, Diagram below) implements Figure {
  @Override
  public String title() {
    return above.title();
  }

  @Override
  public String svg() {
    return drawn(Frame.ALONE, below.canvas().shape().alone);
  }

  @Override
  public String inset() {
    return drawn(Frame.STRIP, below.canvas().shape().inset);
  }

  private String drawn(Frame upper, Frame lower) {
    Chart first = above.chart(upper);
    return Chart.svg(title(), below.description(), first, below.chart(lower.below(first)));
  }
}
