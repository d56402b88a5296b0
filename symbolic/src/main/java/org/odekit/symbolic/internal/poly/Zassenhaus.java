package org.odekit.symbolic.internal.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.odekit.symbolic.internal.number.Rational;

/** Factors a univariate polynomial modulo a prime, lifts the factors and recombines them. */
final class Zassenhaus {
  private static final int FIRST_CANDIDATE = 1009;
  private static final int FEW_FACTORS = 4;
  private static final int PRIMES_COMPARED = 5;

  private Zassenhaus() {}

  /** The irreducible factors of a primitive square-free polynomial. */
  static List<Poly> factor(Poly poly) {
    int x = poly.mainVariable();
    if (poly.degree(x) <= 2) {
      return poly.degree(x) == 2 ? ofQuadratic(poly, x) : List.of(poly);
    }
    PrimeField field = suitableField(poly, FIRST_CANDIDATE);
    List<long[]> images = field.factor(field.image(poly, x));
    PrimeField other = field;
    for (int i = 1; i < PRIMES_COMPARED && images.size() > FEW_FACTORS; i++) {
      other = suitableField(poly, other.prime() + 2);
      List<long[]> otherImages = other.factor(other.image(poly, x));
      if (otherImages.size() < images.size()) {
        field = other;
        images = otherImages;
      }
    }
    return images.size() == 1 ? List.of(poly) : liftAndRecombine(poly, field, images);
  }

  private static List<Poly> ofQuadratic(Poly poly, int x) {
    Poly slope = poly.derivative(x);
    Poly fourAc = poly.leading(x).multiply(poly.coefficient(x, 0)).multiply(Rational.of(4));
    BigInteger discriminant =
        poly.coefficient(x, 1).pow(2).subtract(fourAc).leadingNumber().numerator();
    BigInteger root = discriminant.abs().sqrt();
    Poly gap = Poly.of(Rational.of(root));
    return root.pow(2).equals(discriminant)
        ? List.of(slope.subtract(gap).primitive(), slope.add(gap).primitive())
        : List.of(poly);
  }

  /** The next prime that keeps the degree and leaves the polynomial square-free. */
  private static PrimeField suitableField(Poly poly, long from) {
    int x = poly.mainVariable();
    for (long candidate = from; ; candidate += 2) {
      if (isPrime(candidate)) {
        PrimeField field = new PrimeField(candidate);
        long[] image = field.image(poly, x);
        if (image.length > poly.degree(x)
            && field.gcd(image, field.image(poly.derivative(x), x)).length == 1) {
          return field;
        }
      }
    }
  }

  private static boolean isPrime(long odd) {
    for (long divisor = 3; divisor * divisor <= odd; divisor += 2) {
      if (odd % divisor == 0) {
        return false;
      }
    }
    return true;
  }

  /** Hensel's linear lifting of all the monic factors at once, past Mignotte's bound. */
  private static List<Poly> liftAndRecombine(Poly poly, PrimeField field, List<long[]> images) {
    int x = poly.mainVariable();
    BigInteger bound =
        Gcd.height(poly)
            .multiply(poly.leadingNumber().numerator())
            .multiply(BigInteger.valueOf(poly.degree(x) + 1L))
            .shiftLeft(poly.degree(x) + 1);
    long[] whole = field.image(poly, x);
    List<Poly> lifted = new ArrayList<>();
    List<long[]> inverses = new ArrayList<>();
    for (long[] image : images) {
      lifted.add(PrimeField.lift(image, x));
      inverses.add(field.inverse(field.quotient(whole, image), image));
    }
    BigInteger prime = BigInteger.valueOf(field.prime());
    BigInteger modulus = prime;
    while (modulus.compareTo(bound) <= 0) {
      BigInteger reached = modulus;
      modulus = modulus.multiply(prime);
      Poly gap = poly.subtract(product(poly.leading(x), lifted, modulus));
      long[] error =
          field.image(gap.mapNumbers(n -> Rational.of(n.numerator().divide(reached))), x);
      for (int i = 0; i < lifted.size(); i++) {
        long[] correction = field.remainder(field.multiply(error, inverses.get(i)), images.get(i));
        lifted.set(
            i, lifted.get(i).add(PrimeField.lift(correction, x).multiply(Rational.of(reached))));
      }
    }
    BigInteger precision = modulus;
    return Recombination.of(poly, lifted, (rest, subset) -> trueFactor(rest, subset, precision));
  }

  private static Optional<Poly> trueFactor(Poly poly, List<Poly> subset, BigInteger modulus) {
    int x = poly.mainVariable();
    Poly lead = poly.leading(x);
    // The constant terms rule out most subsets cheaply.
    Rational last =
        product(lead, subset.stream().map(piece -> piece.coefficient(x, 0)).toList(), modulus)
            .leadingNumber();
    if (!last.isZero()
        && !lead.multiply(poly.coefficient(x, 0)).leadingNumber().divide(last).isInteger()) {
      return Optional.empty();
    }
    Poly candidate = product(lead, subset, modulus).primitive();
    return poly.tryDivide(candidate).map(quotient -> candidate);
  }

  private static Poly product(Poly lead, List<Poly> factors, BigInteger modulus) {
    Poly product = lead;
    for (Poly factor : factors) {
      product = Gcd.balanced(product.multiply(factor), modulus);
    }
    return product;
  }
}
