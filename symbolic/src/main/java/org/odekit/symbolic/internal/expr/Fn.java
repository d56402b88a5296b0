package org.odekit.symbolic.internal.expr;

import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The functions that expressions may hold, with the branches and argument order of mpmath: {@code
 * acot(x)} is {@code atan(1/x)}, {@code gamma(a, x)} is the upper incomplete function, and elliptic
 * integrals take the parameter m last.
 */
public enum Fn {
  EXP("exp"),
  LN("ln"),
  SIN("sin"),
  COS("cos"),
  TAN("tan"),
  COT("cot"),
  SEC("sec"),
  CSC("csc"),
  SINH("sinh"),
  COSH("cosh"),
  TANH("tanh"),
  COTH("coth"),
  SECH("sech"),
  CSCH("csch"),
  ASIN("asin"),
  ACOS("acos"),
  ATAN("atan"),
  ACOT("acot"),
  ASEC("asec"),
  ACSC("acsc"),
  ASINH("asinh"),
  ACOSH("acosh"),
  ATANH("atanh"),
  ACOTH("acoth"),
  ASECH("asech"),
  ACSCH("acsch"),

  ABS("abs"),
  SIGN("sign"),
  /** 1 from zero on, else 0. */
  STEP("step"),
  FLOOR("floor"),
  /** {@code a - b*floor(a/b)}. */
  MOD("mod", 2, 2),
  MIN("min", 2, Integer.MAX_VALUE),
  MAX("max", 2, Integer.MAX_VALUE),
  IF("if", 3, 3),

  ERF("erf"),
  ERFC("erfc"),
  ERFI("erfi"),
  EI("Ei"),
  LI("li"),
  SI("Si"),
  CI("Ci"),
  SHI("Shi"),
  CHI("Chi"),
  FRESNELS("fresnels"),
  FRESNELC("fresnelc"),
  GAMMA("gamma", 1, 2),
  POLYLOG("polylog", 2, 2),
  /** {@code lambertw(x)}, or {@code lambertw(x, k)} on branch k. */
  LAMBERTW("lambertw", 1, 2),
  BESSELJ("besselj", 2, 2),
  BESSELY("bessely", 2, 2),
  BESSELI("besseli", 2, 2),
  BESSELK("besselk", 2, 2),
  AIRYAI("airyai"),
  AIRYBI("airybi"),
  AIRYAIPRIME("airyaiprime"),
  AIRYBIPRIME("airybiprime"),
  HYP1F1("hyp1f1", 3, 3),
  HYPERU("hyperu", 3, 3),
  HYP2F1("hyp2f1", 4, 4),
  /** {@code ellipticf(phi, m)}. */
  ELLIPTICF("ellipticf", 2, 2),
  /** {@code elliptice(phi, m)}; the complete {@code elliptice(m)} is built as phi = pi/2. */
  ELLIPTICE("elliptice", 1, 2),
  /** {@code ellipticpi(n, phi, m)}; the complete {@code ellipticpi(n, m)} likewise. */
  ELLIPTICPI("ellipticpi", 2, 3),

  /** {@code rootsum(p, f, r)}: the sum of f over the roots r of the polynomial p. */
  ROOTSUM("rootsum", 3, 3),
  /** An integral left as it is: {@code integrate(f, x)} or {@code integrate(f, x, a, b)}. */
  INTEGRAL("integrate", 2, 4),

  EQ("=", 2, 2),
  NE("!=", 2, 2),
  LT("<", 2, 2),
  LE("<=", 2, 2),
  GT(">", 2, 2),
  GE(">=", 2, 2),
  AND("and", 2, Integer.MAX_VALUE),
  OR("or", 2, Integer.MAX_VALUE),
  NOT("not");

  private static final Map<String, Fn> BY_TEXT = new TreeMap<>();
  private static final Set<Fn> ODD =
      EnumSet.of(
          SIN, TAN, COT, CSC, SINH, TANH, COTH, CSCH, ASIN, ATAN, ACOT, ACSC, ASINH, ATANH, ACOTH,
          ACSCH, SIGN, ERF, ERFI, SI, SHI, FRESNELS, FRESNELC);
  private static final Set<Fn> EVEN = EnumSet.of(COS, SEC, COSH, SECH, ABS);

  static {
    for (Fn fn : values()) {
      BY_TEXT.put(fn.text, fn);
    }
  }

  private final String text;
  private final int fewestArguments;
  private final int mostArguments;

  Fn(String text) {
    this(text, 1, 1);
  }

  Fn(String text, int fewestArguments, int mostArguments) {
    this.text = text;
    this.fewestArguments = fewestArguments;
    this.mostArguments = mostArguments;
  }

  public static Optional<Fn> named(String text) {
    return Optional.ofNullable(BY_TEXT.get(text));
  }

  /** The name in formulas. */
  public String text() {
    return text;
  }

  public int fewestArguments() {
    return fewestArguments;
  }

  public boolean accepts(int arguments) {
    return arguments >= fewestArguments
        && arguments <= mostArguments
        && !(this == INTEGRAL && arguments == 3);
  }

  public boolean isOdd() {
    return ODD.contains(this);
  }

  public boolean isEven() {
    return EVEN.contains(this);
  }

  public boolean isTrigonometric() {
    return isBetween(SIN, CSC);
  }

  public boolean isHyperbolic() {
    return isBetween(SINH, CSCH);
  }

  /** Whether this inverts a trigonometric or hyperbolic function. */
  public boolean isInverse() {
    return isBetween(ASIN, ACSCH);
  }

  /** Whether this has a jump or a corner. */
  public boolean isPiecewise() {
    return isBetween(ABS, IF);
  }

  public boolean isSpecial() {
    return isBetween(ERF, ELLIPTICPI);
  }

  public boolean isRelation() {
    return isBetween(EQ, GE);
  }

  /** Whether the value is true or false. */
  public boolean isLogical() {
    return isBetween(EQ, NOT);
  }

  /**
   * The partner among the trigonometric, hyperbolic and inverse functions: asin for sin and back.
   */
  public Fn inverse() {
    if (!isBetween(SIN, ACSCH)) {
      throw new IllegalStateException(text + " has no listed inverse");
    }
    return named(isInverse() ? text.substring(1) : "a" + text).orElseThrow();
  }

  private boolean isBetween(Fn first, Fn last) {
    return compareTo(first) >= 0 && compareTo(last) <= 0;
  }
}
