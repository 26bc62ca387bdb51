package dev.wronski.solve.algebraic;

import cc.redberry.rings.ChineseRemainders;
import cc.redberry.rings.RationalReconstruction;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import dev.wronski.algebra.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A vector of fractions that is known modulo a product of primes. */
record ModularImage(List<BigInteger> values, BigInteger modulus) {

  static ModularImage of(long[] values, Prime prime) {
    return new ModularImage(
        Arrays.stream(values).mapToObj(BigInteger::valueOf).toList(),
        BigInteger.valueOf(prime.value()));
  }

  /** What both say together, by the Chinese remainder theorem. */
  ModularImage and(ModularImage other) {
    var magic = ChineseRemainders.createMagic(Rings.Z, modulus, other.modulus);
    BigInteger product = modulus.multiply(other.modulus);
    return new ModularImage(
        IntStream.range(0, values.size())
            .mapToObj(
                k ->
                    ChineseRemainders.ChineseRemainders(
                            Rings.Z, magic, values.get(k), other.values.get(k))
                        .mod(product))
            .toList(),
        product);
  }

  /** The smallest fractions with these residues. They are a guess until they have been checked. */
  Optional<List<Rational>> fractions() {
    BigInteger bound = BigInteger.ONE.shiftLeft(modulus.bitLength() / 2 - 1);
    List<Rational> fractions = new ArrayList<>();
    for (BigInteger value : values) {
      BigInteger[] fraction =
          value.isZero()
              ? new BigInteger[] {value, BigInteger.ONE}
              : RationalReconstruction.reconstruct(value, modulus, bound, bound);
      if (fraction == null) {
        return Optional.empty();
      }
      fractions.add(
          new Rational(
              new java.math.BigInteger(fraction[0].toByteArray()),
              new java.math.BigInteger(fraction[1].toByteArray())));
    }
    return Optional.of(fractions);
  }
}
