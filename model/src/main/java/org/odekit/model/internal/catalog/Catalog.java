package org.odekit.model.internal.catalog;

import static org.odekit.model.internal.catalog.Template.Rule.ANY;
import static org.odekit.model.internal.catalog.Template.Rule.NON_NEGATIVE;
import static org.odekit.model.internal.catalog.Template.Rule.POSITIVE;

import java.util.List;
import java.util.Optional;

/** Every predefined model, in the order in which they are listed. */
public final class Catalog {
  private static final List<Template> ALL =
      List.of(
          mixingTank(),
          lake(),
          tanksInSeries(),
          mortgage(),
          decay(),
          decayChain(),
          logisticGrowth(),
          newtonCooling(),
          fallingObject(),
          springDamper(),
          rlcCircuit(),
          beam(),
          column());

  private Catalog() {}

  public static List<Template> all() {
    return ALL;
  }

  public static Optional<Template> named(String name) {
    return ALL.stream().filter(template -> template.name().equals(name)).findFirst();
  }

  private static Template mixingTank() {
    return new Template("mixing-tank", "A dissolved amount Q in a stirred tank of volume V")
        .equation("Q' = inflow*inflow_concentration - outflow*c")
        .equation("V' = inflow - outflow")
        .define("c", "Q/V")
        .start("Q", "initial_amount")
        .start("V", "volume")
        .required("volume", "m^3", POSITIVE)
        .required("inflow", "m^3/s", NON_NEGATIVE)
        .optional("outflow", "m^3/s", NON_NEGATIVE, "inflow")
        .required("inflow_concentration", "X/m^3", NON_NEGATIVE)
        .required("initial_amount", "X", NON_NEGATIVE)
        .limit("V > 0", "the tank is empty")
        .lasting("inflow + outflow > 0", "7*volume/max(inflow, outflow)");
  }

  private static Template lake() {
    return new Template("lake", "The concentration c of a pollutant in a well-mixed lake")
        .equation("c' = (flow*(inflow_concentration - c) + load)/volume - decay_rate*c")
        .start("c", "initial_concentration")
        .required("volume", "m^3", POSITIVE)
        .required("flow", "m^3/s", NON_NEGATIVE)
        .required("initial_concentration", "X/m^3", NON_NEGATIVE)
        .optional("inflow_concentration", "X/m^3", NON_NEGATIVE, "0")
        .optional("load", "X/s", ANY, "0")
        .optional("decay_rate", "1/s", NON_NEGATIVE, "0")
        .lasting("flow/volume + decay_rate > 0", "7/(flow/volume + decay_rate)");
  }

  private static Template tanksInSeries() {
    return new Template(
            "tanks-in-series",
            "Concentrations c1, c2, c3 in three stirred tanks that feed one another")
        .equation("c1' = flow*(inflow_concentration - c1)/volume")
        .equation("c2' = flow*(c1 - c2)/second_volume")
        .equation("c3' = flow*(c2 - c3)/third_volume")
        .start("c1", "initial_concentration")
        .start("c2", "initial_concentration")
        .start("c3", "initial_concentration")
        .required("volume", "m^3", POSITIVE)
        .optional("second_volume", "m^3", POSITIVE, "volume")
        .optional("third_volume", "m^3", POSITIVE, "volume")
        .required("flow", "m^3/s", NON_NEGATIVE)
        .required("inflow_concentration", "X/m^3", NON_NEGATIVE)
        .optional("initial_concentration", "X/m^3", NON_NEGATIVE, "0")
        .lasting("flow > 0", "5*(volume + second_volume + third_volume)/flow");
  }

  private static Template mortgage() {
    return new Template(
            "mortgage", "The balance S of a loan, with continuous interest and payments")
        .equation("S' = rate*S - payment")
        .start("S", "principal")
        .drawnUntilZero("S")
        .required("principal", "X", NON_NEGATIVE)
        .required("rate", "1/s", ANY)
        .required("payment", "X/s", NON_NEGATIVE)
        .lasting("payment > 0 and principal > 0", "4*principal/payment")
        .lasting("rate > 0", "2/rate");
  }

  private static Template decay() {
    return new Template("decay", "An amount Q that decays at a rate in proportion to itself")
        .equation("Q' = -rate*Q")
        .start("Q", "initial_amount")
        .required("initial_amount", "X", NON_NEGATIVE)
        .halfLife("half_life", "rate")
        .lasting("rate > 0", "7/rate");
  }

  private static Template decayChain() {
    return new Template(
            "decay-chain", "A parent A that decays to a daughter B, and that to a stable C")
        .equation("A' = -parent_rate*A")
        .equation("B' = parent_rate*A - daughter_rate*B")
        .equation("C' = daughter_rate*B")
        .start("A", "initial_amount")
        .start("B", "initial_daughter")
        .start("C", "0")
        .required("initial_amount", "X", NON_NEGATIVE)
        .optional("initial_daughter", "X", NON_NEGATIVE, "0")
        .halfLife("parent_half_life", "parent_rate")
        .halfLife("daughter_half_life", "daughter_rate")
        .lasting("parent_rate > 0 and daughter_rate > 0", "5/parent_rate + 5/daughter_rate");
  }

  private static Template logisticGrowth() {
    return new Template("logistic-growth", "A population P that grows towards a carrying capacity")
        .equation("P' = rate*P*(1 - P/capacity)")
        .start("P", "initial_population")
        .required("initial_population", "X", NON_NEGATIVE)
        .required("rate", "1/s", ANY)
        .required("capacity", "X", POSITIVE)
        .lasting("rate != 0", "15/abs(rate)");
  }

  private static Template newtonCooling() {
    return new Template(
            "newton-cooling", "The temperature T of a body that cools or warms to its surroundings")
        .equation("T' = -rate*(T - ambient)")
        .start("T", "initial_temperature")
        .required("initial_temperature", "K", ANY)
        .required("ambient", "K", ANY)
        .required("rate", "1/s", NON_NEGATIVE)
        .lasting("rate > 0", "7/rate");
  }

  private static Template fallingObject() {
    return new Template(
            "falling-object", "The speed v and distance x of a fall against linear drag")
        .equation("mass*v' = mass*g - drag*v")
        .equation("x' = v")
        .start("v", "initial_velocity")
        .start("x", "0")
        .required("mass", "kg", POSITIVE)
        .required("drag", "kg/s", NON_NEGATIVE)
        .optional("g", "m/s^2", ANY, "9.80665 m/s^2")
        .optional("initial_velocity", "m/s", ANY, "0")
        .lasting("drag > 0", "7*mass/drag");
  }

  private static Template springDamper() {
    return new Template("spring-damper", "The displacement x of a mass on a spring and a damper")
        .equation("mass*x'' + damping*x' + stiffness*x = force")
        .start("x", "initial_position")
        .start("x'", "initial_velocity")
        .required("mass", "kg", POSITIVE)
        .required("stiffness", "N/m", POSITIVE)
        .optional("damping", "kg/s", NON_NEGATIVE, "0")
        .optional("force", "N", ANY, "0")
        .optional("initial_position", "m", ANY, "0")
        .optional("initial_velocity", "m/s", ANY, "0")
        .lasting("mass > 0", "40*sqrt(mass/stiffness) + 7*damping/stiffness");
  }

  private static Template rlcCircuit() {
    return new Template("rlc-circuit", "The charge q and current i in a series RLC circuit")
        .equation("inductance*q'' + resistance*q' + q/capacitance = voltage")
        .define("i", "q'")
        .define("capacitor_voltage", "q/capacitance")
        .start("q", "initial_charge")
        .start("q'", "initial_current")
        .required("resistance", "ohm", NON_NEGATIVE)
        .required("inductance", "H", POSITIVE)
        .required("capacitance", "F", POSITIVE)
        .optional("voltage", "V", ANY, "0")
        .optional("initial_charge", "C", ANY, "0")
        .optional("initial_current", "A", ANY, "0")
        .lasting("capacitance > 0", "40*sqrt(inductance*capacitance) + 7*resistance*capacitance");
  }

  private static Template beam() {
    return member("beam", "The deflection w and bending moment of a simply supported beam")
        .equation("modulus*second_moment*w'''' = load")
        .define("moment", "-modulus*second_moment*w''")
        .along("length", "w(0) = 0", "w''(0) = 0", "w(length) = 0", "w''(length) = 0")
        .required("load", "N/m", ANY);
  }

  private static Template column() {
    return member("column", "The sideways deflection w of a pinned column under an axial load")
        .equation("modulus*second_moment*w'' + load*w = 0")
        .along("length", "w(0) = 0", "w(length) = 0")
        .required("load", "N", ANY);
  }

  private static Template member(String name, String summary) {
    return new Template(name, summary)
        .required("length", "m", POSITIVE)
        .required("modulus", "Pa", POSITIVE)
        .required("second_moment", "m^4", POSITIVE);
  }
}
