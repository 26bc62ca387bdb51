package dev.wronski.solve.first;

import dev.wronski.algebra.Constant;
import dev.wronski.algebra.Expr;
import dev.wronski.algebra.Isolation;
import dev.wronski.algebra.Simplifier;
import dev.wronski.algebra.Tuple;
import dev.wronski.solve.GeneralSolution;
import dev.wronski.solve.Method;
import dev.wronski.solve.Ode;
import dev.wronski.solve.Relations;
import dev.wronski.solve.Worksheet;
import dev.wronski.solve.form.Equations;
import dev.wronski.solve.form.Forms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An equation of higher degree in y' that can be solved for it; each root is an equation of its
 * own. Example: y'² = y² has y = Ceˣ and y = Ce⁻ˣ.
 */
public final class SolvableForSlope implements Method {
  @Override
  public String name() {
    return "solve-for-slope";
  }

  @Override
  public Optional<Plan> recognise(Ode ode) {
    if (ode.order() != 1 || ode.firstOrder().isPresent()) {
      return Optional.empty();
    }
    List<Expr> slopes =
        Isolation.solve(ode.difference(), ode.y(1)).stream()
            .map(Simplifier::simplify)
            .filter(slope -> !slope.has(Constant.I))
            .distinct()
            .toList();
    return slopes.isEmpty() ? Optional.empty() : Optional.of(sheet -> solve(ode, slopes, sheet));
  }

  private static GeneralSolution solve(Ode ode, List<Expr> slopes, Worksheet sheet) {
    sheet.explain("Solve for {}.", ode.y(1)).show(Equations.branches(ode.y(1), slopes));
    int before = sheet.constants().size();
    List<GeneralSolution> branches = new ArrayList<>();
    for (Expr slope : slopes) {
      sheet.keepConstants(before);
      branches.add(sheet.solve(Ode.of(ode.y(1), slope, ode.y(), ode.x())));
    }
    // Where two slopes coincide there may be an envelope.
    List<Expr> radicands = Forms.radicands(new Tuple(slopes));
    return GeneralSolution.union(branches)
        .withSingular(new Relations(ode, sheet).zeros(radicands))
        .withoutMirrorImages(sheet.constants());
  }
}
