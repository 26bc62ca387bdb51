package dev.wronski.cli.reply;

import dev.wronski.Graphs;
import dev.wronski.notation.ReadProblem;
import dev.wronski.plot.Plot;

/** A reply that has a picture. */
public interface Drawable extends Reply {
  ReadProblem problem();

  Plot draw(Graphs graphs);
}
