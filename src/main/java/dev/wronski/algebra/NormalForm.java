package dev.wronski.algebra;

import dev.wronski.algebra.normal.KernelForm;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Exact proofs of identities. Every rule used holds wherever all parts of the expression are real,
 * or, if it mentions i, for all complex values. Failing to prove something refutes nothing.
 */
public final class NormalForm {
  private final KernelForm form;

  private NormalForm(KernelForm form) {
    this.form = form;
  }

  /** The normal form of a canonical expression; empty if it is undefined or takes too much work. */
  public static Optional<NormalForm> of(Expr expression) {
    try {
      return Optional.of(new NormalForm(KernelForm.exact(List.of(expression)).get(0)));
    } catch (LimitExceededException | UndefinedException beyondReach) {
      return Optional.empty();
    }
  }

  public static boolean provesZero(Expr expression) {
    return expression instanceof Rational
        ? expression.isZero()
        : of(expression).filter(NormalForm::isZero).isPresent();
  }

  /**
   * Proves that an expression vanishes along the curve {@code relation = 0}, by dividing it by the
   * relation as polynomials in a kernel that contains one of the symbols.
   */
  public static boolean provesZeroGiven(Expr expression, Expr relation, Set<Symbol> symbols) {
    try {
      List<KernelForm> forms = KernelForm.exact(List.of(expression, relation));
      return forms.get(0).isMultipleOf(forms.get(1), symbols);
    } catch (LimitExceededException | UndefinedException beyondReach) {
      return false;
    }
  }

  public boolean isZero() {
    return form.isZero();
  }

  /** An equal expression in which everything that cancels exactly has been cancelled. */
  public Expr expression() {
    return form.expression();
  }
}
