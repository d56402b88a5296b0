package org.odekit.model.internal.units;

import static org.odekit.symbolic.internal.expr.Exprs.ONE;
import static org.odekit.symbolic.internal.expr.Exprs.mul;
import static org.odekit.symbolic.internal.expr.Exprs.num;
import static org.odekit.symbolic.internal.expr.Exprs.pow;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.odekit.symbolic.internal.expr.Expr;
import org.odekit.symbolic.internal.number.Rational;
import org.odekit.symbolic.internal.syntax.Lowering;

/** The named units, each defined by those before it. Sizes are exact by definition. */
final class UnitTable {
  private static final List<String> BASES = List.of("m", "kg", "s", "A", "K", "mol", "cd");
  private static final List<String> CURRENCIES =
      List.of(
          ("USD EUR GBP JPY CHF CAD AUD NZD CNY HKD SGD INR IDR KRW BRL MXN ZAR SEK NOK DKK PLN CZK HUF TRY "
                  + "ILS AED SAR THB MYR PHP TWD RUB UAH NGN KES EGP ARS CLP COP PKR VND")
              .split(" "));
  private static final List<String> TAKE_PREFIXES =
      List.of(
          "m g s A K mol cd L l N Pa J W Wh Hz C V ohm Ω Ω F H S Wb T bar cal eV M Bq Ci Gy Sv rad P St t Ah Da VA kat"
              .split(" "));

  /** Each is a prefix and its power of ten. */
  private static final List<String> PREFIXES =
      List.of(
          "da1 Y24 Z21 E18 P15 T12 G9 M6 k3 h2 d-1 c-2 m-3 u-6 µ-6 μ-6 n-9 p-12 f-15 a-18 z-21 y-24"
              .split(" "));

  /** Each line is a unit's names, its size, and the unit of that size. */
  private static final String DEFINITIONS =
      """
      g,gram,grams 0.001 kg
      kilogram,kilograms 1 kg
      milligram,milligrams 1 mg
      mcg 1 ug
      Da 1.66053906660e-27 kg
      t,tonne,tonnes 1000 kg
      lb,lbs,lbm 0.45359237 kg
      oz 1/16 lb
      slug 1 lbf*s^2/ft
      sec,secs,second,seconds 1 s
      min,mins,minute,minutes 60 s
      h,hr,hrs,hour,hours 60 min
      day,days,d 24 h
      week,weeks,wk,wks 7 day
      year,years,yr,yrs,annum 365.25 day
      month,months,mo 1/12 year
      meter,meters,metre,metres 1 m
      kilometer,kilometers,kilometre,kilometres 1 km
      micron,microns 1 um
      Å,Å,angstrom 1e-10 m
      inch,inches,in 0.0254 m
      ft,foot,feet 12 inch
      yd,yard,yards 3 ft
      mi,mile,miles 5280 ft
      nmi 1852 m
      ha,hectare,hectares 10000 m^2
      acre,acres 43560 ft^2
      sqft 1 ft^2
      L,l,liter,liters,litre,litres 0.001 m^3
      cc 1 mL
      gal,gallon,gallons 231 inch^3
      qt 1/4 gal
      pint 1/8 gal
      floz 1/128 gal
      bbl 42 gal
      gpm,GPM 1 gal/min
      gph,GPH 1 gal/h
      gpd,GPD 1 gal/day
      MGD,mgd 1e6 gal/day
      MLD 1e6 L/day
      lpm,LPM 1 L/min
      cfs,CFS 1 ft^3/s
      cfm,CFM 1 ft^3/min
      mph,MPH 1 mi/h
      kph,kmh 1 km/h
      fpm 1 ft/min
      gn 9.80665 m/s^2
      knot,knots 1 nmi/h
      Hz,hertz,Bq 1 1/s
      Ci 3.7e10 Bq
      N,newton,newtons 1 kg*m/s^2
      lbf 9.80665 lb*m/s^2
      kgf 9.80665 N
      dyn,dyne 1e-5 N
      kip,kips 1000 lbf
      Pa 1 N/m^2
      bar,bara 100000 Pa
      atm 101325 Pa
      Torr,torr 1/760 atm
      mmHg 133.322387415 Pa
      inHg 25.4 mmHg
      mmH2O 9.80665 Pa
      cmH2O 10 mmH2O
      mH2O 1000 mmH2O
      inH2O 25.4 mmH2O
      ftH2O 12 inH2O
      psi,psia,PSI 1 lbf/inch^2
      psf 1 lbf/ft^2
      ksi 1000 psi
      P,poise 0.1 Pa*s
      St 0.0001 m^2/s
      J,joule,joules 1 N*m
      erg 1e-7 J
      cal 4.184 J
      BTU,Btu 1055.05585262 J
      therm,therms 1e5 Btu
      MMBtu 1e6 Btu
      eV 1.602176634e-19 J
      W,watt,watts,VA 1 J/s
      Wh 1 W*h
      hp,HP 550 ft*lbf/s
      Gy,Sv 1 J/kg
      amp,amps,ampere,amperes 1 A
      C 1 A*s
      Ah 1 A*h
      V,volt,volts 1 W/A
      ohm,Ohm,ohms,Ω,Ω 1 V/A
      S 1 A/V
      F 1 C/V
      Wb 1 V*s
      H 1 Wb/A
      T 1 Wb/m^2
      mole,moles 1 mol
      lbmol 453.59237 mol
      kat 1 mol/s
      M 1 mol/L
      kelvin,degK,°K 1 K
      degC,°C,delta_degC 1 K
      degF,°F,delta_degF,degR,°R 5/9 K
      rad,radian,radians,sr 1 1
      lm 1 cd
      lx,lux 1 lm/m^2
      deg,°,degree,degrees pi/180 1
      rev 2*pi 1
      rpm,RPM 1 rev/min
      %,percent 0.01 1
      ‰ 0.001 1
      ppm,ppmv 1e-6 1
      ppb 1e-9 1
      $,dollar,dollars 1 USD
      €,euro,euros 1 EUR
      £ 1 GBP
      ¥ 1 JPY
      ₹ 1 INR
      """;

  private static final Map<String, String[]> BY_NAME = new LinkedHashMap<>();

  static {
    for (String line : DEFINITIONS.split("\n")) {
      String[] fields = line.split(" ");
      for (String name : fields[0].split(",")) {
        BY_NAME.put(name, fields);
      }
    }
  }

  /** The listed units that have been worked out. */
  private static final Map<String, Unit> KNOWN = new ConcurrentHashMap<>();

  private UnitTable() {}

  /** A unit with or without a prefix; a degree is taken as a difference. */
  static Optional<Unit> named(String name) {
    if (BASES.contains(name) || CURRENCIES.contains(name)) {
      return Optional.of(new Unit(name, ONE, Rational.ZERO, Dimension.base(name)));
    }
    String[] definition = BY_NAME.get(name);
    if (definition != null) {
      if (!KNOWN.containsKey(name)) {
        KNOWN.put(name, scaled(name, Lowering.read(definition[1]), Units.parse(definition[2])));
      }
      return Optional.ofNullable(KNOWN.get(name));
    }
    for (String entry : PREFIXES) {
      int split = entry.startsWith("da") ? 2 : 1;
      if (name.startsWith(entry.substring(0, split)) && takesPrefix(name.substring(split), entry)) {
        Expr factor = pow(num(10), Integer.parseInt(entry.substring(split)));
        return named(name.substring(split)).map(unit -> scaled(name, factor, unit));
      }
    }
    return Optional.empty();
  }

  /** The tonne takes only large prefixes: {@code pt} and {@code mt} mean other things. */
  private static boolean takesPrefix(String name, String prefix) {
    return TAKE_PREFIXES.contains(name) && !(name.equals("t") && prefix.contains("-"));
  }

  private static Unit scaled(String name, Expr factor, Unit unit) {
    return new Unit(name, mul(factor, unit.scale()), Rational.ZERO, unit.dimension());
  }

  /** The other units that differ from this name only in letter case, the likelier ones first. */
  static List<String> inAnyCase(String name) {
    Stream<String> prefixed =
        Stream.of("k", "m", "M", "c", "u", "G", "h")
            .flatMap(prefix -> TAKE_PREFIXES.stream().map(unit -> prefix + unit));
    return Stream.concat(names().stream(), prefixed)
        .filter(
            known ->
                known.equalsIgnoreCase(name) && !known.equals(name) && named(known).isPresent())
        .distinct()
        .toList();
  }

  static List<String> names() {
    return Stream.of(
            BASES,
            BY_NAME.keySet(),
            CURRENCIES,
            List.of("km", "mm", "mg", "mL", "kN", "kPa", "kW", "kJ", "mmol"))
        .flatMap(Collection::stream)
        .toList();
  }
}
