package org.odekit.symbolic.internal.poly;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.odekit.symbolic.internal.budget.Budget;

/**
 * Arithmetic of univariate polynomials modulo an odd prime below 2^31. A polynomial is the array of
 * its coefficients, rising, with no leading zero.
 */
record PrimeField(long prime) {
  private static final long[] UNIT = {1};

  /**
   * The image of a polynomial with whole coefficients; other variables get fixed arbitrary values.
   */
  long[] image(Poly poly, int variable) {
    List<Poly> coefficients = poly.coefficients(variable);
    long[] image = new long[coefficients.size()];
    BigInteger modulus = BigInteger.valueOf(prime);
    for (int i = 0; i < image.length; i++) {
      Poly coefficient = coefficients.get(i);
      for (Term term : coefficient.terms()) {
        BigInteger whole = term.number().numerator();
        long value =
            whole.bitLength() < 63
                ? Math.floorMod(whole.longValue(), prime)
                : whole.mod(modulus).longValue();
        for (int other = 0; other <= coefficient.mainVariable(); other++) {
          value = value * power(arbitrary(other), term.exponent(other)) % prime;
        }
        image[i] = (image[i] + value) % prime;
      }
    }
    return trimmed(image);
  }

  private long arbitrary(int variable) {
    long mixed = (variable + 1) * 0x9E3779B97F4A7C15L;
    return Math.floorMod(mixed ^ (mixed >>> 29), prime);
  }

  static Poly lift(long[] poly, int variable) {
    List<Poly> coefficients = new ArrayList<>();
    for (long coefficient : poly) {
      coefficients.add(Poly.of(coefficient));
    }
    return Poly.of(coefficients, variable);
  }

  private static long[] trimmed(long[] poly) {
    int length = poly.length;
    while (length > 0 && poly[length - 1] == 0) {
      length--;
    }
    return length == poly.length ? poly : Arrays.copyOf(poly, length);
  }

  private long power(long base, long exponent) {
    long result = 1;
    long square = base;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      result = (rest & 1) == 1 ? result * square % prime : result;
      square = square * square % prime;
    }
    return result;
  }

  private long[] subtract(long[] a, long[] b) {
    long[] difference = Arrays.copyOf(a, Math.max(a.length, b.length));
    for (int i = 0; i < b.length; i++) {
      difference[i] = (difference[i] + prime - b[i]) % prime;
    }
    return trimmed(difference);
  }

  long[] multiply(long[] a, long[] b) {
    long[] product = new long[a.length + b.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        product[i + j] = (product[i + j] + a[i] * b[j]) % prime;
      }
    }
    Budget.spend(1 + (long) a.length * b.length / 16);
    return trimmed(product);
  }

  /** Divides in place: leaves the remainder in the first array and returns the quotient. */
  private long[] divideInPlace(long[] rest, long[] divisor) {
    long[] quotient = new long[Math.max(0, rest.length - divisor.length + 1)];
    long lead = divisor[divisor.length - 1];
    long inverse = lead == 1 ? 1 : power(lead, prime - 2);
    for (int i = quotient.length - 1; i >= 0; i--) {
      quotient[i] = rest[i + divisor.length - 1] * inverse % prime;
      for (int j = 0; j < divisor.length; j++) {
        rest[i + j] = (rest[i + j] + (prime - quotient[i]) * divisor[j]) % prime;
      }
    }
    Budget.spend(1 + (long) quotient.length * divisor.length / 16);
    return quotient;
  }

  long[] quotient(long[] a, long[] b) {
    return divideInPlace(a.clone(), b);
  }

  long[] remainder(long[] a, long[] b) {
    long[] rest = a.clone();
    divideInPlace(rest, b);
    return trimmed(rest);
  }

  /** Monic. */
  long[] gcd(long[] a, long[] b) {
    long[] larger = a;
    long[] smaller = b;
    while (smaller.length > 0) {
      long[] rest = remainder(larger, smaller);
      larger = smaller;
      smaller = rest;
    }
    return monic(larger);
  }

  private long[] monic(long[] poly) {
    return quotient(poly, new long[] {poly[poly.length - 1]});
  }

  /** The inverse of a modulo a polynomial prime to it. */
  long[] inverse(long[] a, long[] modulus) {
    long[] previous = modulus;
    long[] current = remainder(a, modulus);
    long[] previousFactor = {};
    long[] factor = UNIT;
    while (current.length > 1) {
      long[] rest = previous.clone();
      long[] next = subtract(previousFactor, multiply(divideInPlace(rest, current), factor));
      previous = current;
      current = trimmed(rest);
      previousFactor = factor;
      factor = next;
    }
    return quotient(factor, current);
  }

  private long[] power(long[] base, BigInteger exponent, long[] modulus) {
    long[] result = UNIT;
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      result = remainder(multiply(result, result), modulus);
      result = exponent.testBit(bit) ? remainder(multiply(result, base), modulus) : result;
    }
    return result;
  }

  /** The monic irreducible factors of a square-free polynomial, by Cantor and Zassenhaus. */
  List<long[]> factor(long[] poly) {
    List<long[]> factors = new ArrayList<>();
    Random random = new Random(prime);
    long[] x = {0, 1};
    long[] rest = monic(poly);
    long[] frobenius = x;
    for (int degree = 1; 2 * degree < rest.length; degree++) {
      frobenius = power(frobenius, BigInteger.valueOf(prime), rest);
      long[] ofThisDegree = gcd(rest, subtract(frobenius, x));
      splitEqualDegrees(ofThisDegree, degree, random, factors);
      rest = quotient(rest, ofThisDegree);
    }
    if (rest.length > 1) {
      factors.add(rest);
    }
    return factors;
  }

  private void splitEqualDegrees(long[] product, int degree, Random random, List<long[]> factors) {
    long[] rest = product;
    BigInteger half = BigInteger.valueOf(prime).pow(degree).shiftRight(1);
    while (rest.length > degree + 1) {
      long[] trial = new long[rest.length - 1];
      Arrays.setAll(trial, i -> random.nextInt((int) prime));
      long[] part = gcd(rest, subtract(power(trimmed(trial), half, rest), UNIT));
      if (part.length < rest.length) {
        splitEqualDegrees(part, degree, random, factors);
        rest = quotient(rest, part);
      }
    }
    if (rest.length > 1) {
      factors.add(rest);
    }
  }
}
