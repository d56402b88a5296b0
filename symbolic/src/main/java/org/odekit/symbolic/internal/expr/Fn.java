package org.odekit.symbolic.internal.expr;

import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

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

  ERF("erf", 1, 1, "ErrorFunction"),
  ERFC("erfc", 1, 1, "ComplementaryErrorFunction"),
  ERFI("erfi", 1, 1, "ImaginaryErrorFunction"),
  EI("Ei", 1, 1, "ExponentialIntegral"),
  LI("li", 1, 1, "LogarithmicIntegral"),
  SI("Si", 1, 1, "SineIntegral"),
  CI("Ci", 1, 1, "CosineIntegral"),
  SHI("Shi", 1, 1, "SineIntegral"),
  CHI("Chi", 1, 1, "CosineIntegral"),
  FRESNELS("fresnels", 1, 1, "FresnelIntegral"),
  FRESNELC("fresnelc", 1, 1, "FresnelIntegral"),
  GAMMA("gamma", 1, 2, "GammaFunction"),
  POLYLOG("polylog", 2, 2, "PolylogFunction"),
  /** {@code lambertw(x)}, or {@code lambertw(x, k)} on branch k. */
  LAMBERTW("lambertw", 1, 2, "LambertFunction"),
  BESSELJ("besselj", 2, 2, "BesselFunction"),
  BESSELY("bessely", 2, 2, "BesselFunction"),
  BESSELI("besseli", 2, 2, "BesselFunction"),
  BESSELK("besselk", 2, 2, "BesselFunction"),
  AIRYAI("airyai", 1, 1, "AiryFunction"),
  AIRYBI("airybi", 1, 1, "AiryFunction"),
  AIRYAIPRIME("airyaiprime", 1, 1, "AiryFunction"),
  AIRYBIPRIME("airybiprime", 1, 1, "AiryFunction"),
  HYP1F1("hyp1f1", 3, 3, "KummerFunction"),
  HYPERU("hyperu", 3, 3, "TricomiFunction"),
  HYP2F1("hyp2f1", 4, 4, "GaussFunction"),
  /** {@code ellipticf(phi, m)}. */
  ELLIPTICF("ellipticf", 2, 2, "EllipticIntegral"),
  /** {@code elliptice(phi, m)}; the complete {@code elliptice(m)} is built as phi = pi/2. */
  ELLIPTICE("elliptice", 1, 2, "EllipticIntegral"),
  /** {@code ellipticpi(n, phi, m)}; the complete {@code ellipticpi(n, m)} likewise. */
  ELLIPTICPI("ellipticpi", 2, 3, "EllipticIntegral"),

  /** {@code rootsum(p, f, r)}: the sum of f over the roots r of the polynomial p. */
  ROOTSUM("rootsum", 3, 3),
  /** An integral left as it is: {@code integrate(f, x)} or {@code integrate(f, x, a, b)}. */
  INTEGRAL("integrate", 2, 4),

  /** A {@link DataFunction}, which the call holds. No formula can spell this name. */
  LOOKUP("a table"),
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
  private static final Map<Fn, SpecialFunction> DEFINITIONS = new ConcurrentHashMap<>();
  private static final Set<Fn> ODD =
      EnumSet.of(
          SIN, TAN, COT, CSC, SINH, TANH, COTH, CSCH, ASIN, ATAN, ACOT, ACSC, ASINH, ATANH, ACOTH,
          ACSCH, SIGN);
  private static final Set<Fn> EVEN = EnumSet.of(COS, SEC, COSH, SECH, ABS);

  static {
    for (Fn fn : values()) {
      BY_TEXT.put(fn.text, fn);
    }
  }

  private final String text;
  private final int fewestArguments;
  private final int mostArguments;

  /** For a special function, its class in the package {@code function}; else empty. */
  private final String className;

  Fn(String text) {
    this(text, 1, 1);
  }

  Fn(String text, int fewestArguments, int mostArguments) {
    this(text, fewestArguments, mostArguments, "");
  }

  Fn(String text, int fewestArguments, int mostArguments, String className) {
    this.className = className;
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
    return ODD.contains(this) || is(SpecialFunction.Trait.ODD);
  }

  /** Whether this is a special function with that trait. */
  public boolean is(SpecialFunction.Trait trait) {
    return isSpecial() && definition().traits(this).contains(trait);
  }

  /**
   * Of a special function. Its class builds on the packages above this one, so it is found by name,
   * and is loaded only if a formula uses it.
   */
  public SpecialFunction definition() {
    return DEFINITIONS.computeIfAbsent(this, Fn::load);
  }

  private SpecialFunction load() {
    try {
      return Class.forName("org.odekit.symbolic.internal.function." + className)
          .asSubclass(SpecialFunction.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException missing) {
      throw new IllegalStateException(text + " is not a special function", missing);
    }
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
    return !className.isEmpty();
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
