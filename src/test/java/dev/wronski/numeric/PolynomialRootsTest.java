package dev.wronski.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.wronski.algebra.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

class PolynomialRootsTest {
  /** A real root, or with im positive a conjugate pair. */
  private record Root(Rational re, Rational im) {
    static Root of(long re, long im) {
      return new Root(Rational.of(re), Rational.of(im));
    }

    List<Rational> factor() {
      return im.isZero()
          ? List.of(Rational.ONE, re.negate())
          : List.of(Rational.ONE, re.add(re).negate(), re.raise(2).add(im.raise(2)));
    }
  }

  @Property(seed = "41", tries = 60)
  @Label("The roots that a polynomial was built from are found, tightly and in order")
  void knownRootsAreRecoveredInOrder(@ForAll Random random) {
    List<Root> roots = new ArrayList<>();
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      roots.add(new Root(Rational.of(random.nextInt(7) - 3L, 3), Rational.of(random.nextInt(3))));
    }
    assertRecovers(roots.stream().distinct().toList(), 20 + random.nextInt(300));
  }

  @Property(seed = "42", tries = 10)
  @Label("Roots far closer together than the precision are told apart, real or not")
  void clustersAreSeparated(@ForAll Random random) {
    Rational centre = Rational.of(1 + random.nextInt(9), 7);
    Rational gap = Rational.of(10).raise(-20 - random.nextInt(60));
    Root other = Root.of(-2, 1);
    assertRecovers(
        List.of(new Root(centre, Rational.ZERO), new Root(centre.add(gap), Rational.ZERO), other),
        53);
    assertRecovers(List.of(new Root(centre, gap), other), 53);
  }

  @Example
  @Label("Wilkinson's polynomial of degree 50, and 25 pairs with one real part, are solved")
  @Tag("slow")
  void highDegreesAreSolved() {
    assertRecovers(IntStream.rangeClosed(1, 50).mapToObj(k -> Root.of(k, 0)).toList(), 128);
    assertRecovers(IntStream.rangeClosed(1, 25).mapToObj(k -> Root.of(1, k)).toList(), 128);
  }

  @Example
  @Label("Roots may differ in size by hundreds of orders of magnitude")
  void sizesMayDifferWildly() {
    Rational huge = Rational.of(10).raise(400);
    assertRecovers(
        List.of(
            new Root(huge, Rational.ZERO),
            new Root(huge.reciprocal(), Rational.ZERO),
            Root.of(0, 0),
            Root.of(1, 1)),
        64);
  }

  @Example
  @Label("The roots of an unsolvable quintic satisfy it and sum to zero")
  void quinticRootsObeyVieta() {
    List<Complex> roots = PolynomialRoots.of(integers(1, 0, 0, 0, -1, -1), 200);
    assertThat(roots).map(Complex::isReal).containsExactly(true, false, false, false, false);
    Complex sum = Complex.ZERO;
    for (Complex z : roots) {
      Balls.assertAgree(Elementary.power(z, Complex.of(5), 200), z.add(Complex.ONE, 200), 190);
      sum = sum.add(z, 200);
    }
    assertThat(sum.containsZero()).isTrue();
  }

  @Example
  @Label("A repeated root is indeterminate, and a constant has no roots")
  void degenerateInputIsRefused() {
    assertThat(PolynomialRoots.of(integers(3), 64)).isEmpty();
    assertThatThrownBy(() -> PolynomialRoots.of(integers(1, -2, 1), 64))
        .isInstanceOf(IndeterminateException.class);
    assertThatThrownBy(() -> PolynomialRoots.of(integers(1, 0, 0), 64))
        .isInstanceOf(IndeterminateException.class);
    assertThatThrownBy(() -> PolynomialRoots.of(integers(0, 1), 64))
        .isInstanceOf(IllegalArgumentException.class);
  }

  private static void assertRecovers(List<Root> roots, int prec) {
    Comparator<Root> order = Comparator.comparing(root -> !root.im.isZero());
    List<Rational> polynomial = integers(-3);
    List<Root> expected = new ArrayList<>();
    for (Root root :
        roots.stream().sorted(order.thenComparing(Root::re).thenComparing(Root::im)).toList()) {
      polynomial = product(polynomial, root.factor());
      if (!root.im.isZero()) {
        expected.add(new Root(root.re, root.im.negate()));
      }
      expected.add(root);
    }
    assertThat(PolynomialRoots.of(polynomial, prec))
        .zipSatisfy(
            expected,
            (found, root) -> {
              assertThat(found.re().contains(root.re) && found.im().contains(root.im))
                  .as("%s holds %s", found, root)
                  .isTrue();
              assertThat(found.isReal()).isEqualTo(root.im.isZero());
              assertThat(found.accurateBits()).isGreaterThanOrEqualTo(prec - 3L);
            });
  }

  private static List<Rational> product(List<Rational> a, List<Rational> b) {
    List<Rational> product =
        new ArrayList<>(Collections.nCopies(a.size() + b.size() - 1, Rational.ZERO));
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < b.size(); j++) {
        product.set(i + j, product.get(i + j).add(a.get(i).multiply(b.get(j))));
      }
    }
    return product;
  }

  private static List<Rational> integers(long... values) {
    return Arrays.stream(values).mapToObj(Rational::of).toList();
  }
}
