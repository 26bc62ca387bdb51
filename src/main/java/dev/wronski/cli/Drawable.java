package dev.wronski.cli;

import dev.wronski.Graphs;
import dev.wronski.notation.ReadProblem;
import dev.wronski.plot.Plot;

/** A reply that has a picture. */
interface Drawable extends Reply {
  ReadProblem problem();

  Plot draw(Graphs graphs);
}
