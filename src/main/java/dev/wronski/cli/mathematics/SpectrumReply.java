package dev.wronski.cli.mathematics;

import dev.wronski.Graphs;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.WholeIndex;
import dev.wronski.cli.reply.Drawable;
import dev.wronski.cli.reply.JsonObject;
import dev.wronski.cli.reply.Page;
import dev.wronski.notation.Notation;
import dev.wronski.notation.ReadProblem;
import dev.wronski.numeric.Decimals;
import dev.wronski.plot.Plot;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.spectral.ModeWording;
import dev.wronski.solve.spectral.Modes;
import dev.wronski.solve.spectral.Spectrum;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** All the eigenvalues, as {@code eigen --all} gives them. */
record SpectrumReply(ReadProblem problem, Spectrum spectrum, int digits) implements Drawable {
  private static final int DRAWN = 4;
  private static final int LEGEND_DIGITS = 5;

  /**
   * The lists of eigenvalues and eigenfunctions run in step, so a double eigenvalue stands twice.
   */
  @Override
  public void write(JsonObject json) {
    List<Object> eigenvalues = new ArrayList<>();
    List<Expr> eigenfunctions = new ArrayList<>();
    for (Modes family : spectrum.families()) {
      for (Expr function : family.functions()) {
        if (family instanceof Modes.Implicit roots) {
          eigenvalues.add(Equations.put(roots.root(), roots.inverse(), roots.equation()));
          eigenfunctions.add(function.substitute(roots.root(), roots.inverse()));
        } else {
          eigenvalues.add(arranged(family.eigenvalue()));
          eigenfunctions.add(arranged(function));
        }
      }
    }
    json.put("eigenvalues", eigenvalues)
        .put("eigenfunctions", eigenfunctions)
        .put("letter", spectrum.letter())
        .put("families", spectrum.families().stream().map(this::fields).toList())
        .put("first", spectrum.first().stream().map(Spectrum.Member::decimal).toList())
        .evidence(spectrum.evidence(), spectrum.verification(), spectrum.remarks())
        .problem(problem)
        .steps(spectrum.steps());
  }

  private Expr arranged(Expr formula) {
    return new WholeIndex(spectrum.index()).arranged(formula);
  }

  private JsonObject fields(Modes family) {
    JsonObject json =
        new JsonObject()
            .put("eigenvalue", arranged(family.eigenvalue()))
            .put("eigenfunctions", family.functions().stream().map(this::arranged).toList());
    if (family instanceof Modes.Sequence sequence) {
      return json.put("index", sequence.index()).put("from", sequence.first());
    } else if (family instanceof Modes.Implicit roots) {
      return json.put("root", roots.root())
          .put("equation", roots.equation())
          .put("infinitelyMany", roots.isEndless())
          .put("roots", roots.decimals(digits));
    }
    return json.put("if", ((Modes.Single) family).proviso());
  }

  @Override
  public void print(Page page) {
    page.opening(problem, spectrum.steps());
    ModeWording wording = spectrum.wording();
    for (Modes family : spectrum.families()) {
      page.say(wording.heading(family));
      wording.formulas(family, spectrum.families()).forEach(page::display);
      if (family instanceof Modes.Implicit roots
          && !roots.root().equals(spectrum.letter())
          && !roots.roots().isEmpty()) {
        page.say(
            roots.isEndless() ? "The roots are about {}, …" : "That is about {}.",
            String.join(", ", roots.decimals(digits)));
      }
    }
    if (spectrum.isEmpty()) {
      page.say("There is no real eigenvalue.");
    } else if (!spectrum.isClosedForm() && !spectrum.first().isEmpty()) {
      page.say(
          "The first eigenvalues are about {}.",
          spectrum.first().stream().map(Spectrum.Member::decimal).toList());
    }
    page.evidence(spectrum.evidence(), spectrum.verification(), spectrum.remarks());
  }

  @Override
  public Plot draw(Graphs graphs) {
    Map<String, Expr> curves = new LinkedHashMap<>();
    for (Spectrum.Member member : spectrum.first()) {
      String label =
          Notation.TEXT.print(spectrum.letter())
              + " = "
              + Decimals.plain(Double.parseDouble(member.decimal()), LEGEND_DIGITS);
      for (int k = 0; k < member.functions().size() && curves.size() < DRAWN; k++) {
        curves.put(k == 0 ? label : label + ", a second one", member.functions().get(k));
      }
    }
    if (curves.isEmpty()) {
      throw new IllegalArgumentException(
          problem.problem().parameters().size() > 1
              ? "put numbers for the other parameters"
              : "there is no eigenfunction with a formula");
    }
    return graphs.curves(curves);
  }
}
