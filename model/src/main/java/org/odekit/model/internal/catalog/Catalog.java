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
        .lasting("inflow + outflow > 0", "7*volume/max(inflow, outflow)")
        .shown("Q", "", "Amount in the tank")
        .shown("V", "", "Volume of liquid")
        .shown("c", "", "Concentration in the tank")
        .shown("volume", "V_0", "Initial volume")
        .shown("inflow", "q_in", "Inflow")
        .shown("outflow", "q_out", "Outflow")
        .shown("inflow_concentration", "c_in", "Concentration of the inflow")
        .shown("initial_amount", "Q_0", "Initial amount");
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
        .lasting("flow/volume + decay_rate > 0", "7/(flow/volume + decay_rate)")
        .shown("c", "", "Concentration")
        .shown("volume", "V", "Volume of the lake")
        .shown("flow", "q", "Flow through the lake")
        .shown("initial_concentration", "c_0", "Initial concentration")
        .shown("inflow_concentration", "c_in", "Concentration of the inflow")
        .shown("load", "W", "Direct load")
        .shown("decay_rate", "k", "Decay rate");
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
        .lasting("flow > 0", "5*(volume + second_volume + third_volume)/flow")
        .shown("c1", "", "First tank")
        .shown("c2", "", "Second tank")
        .shown("c3", "", "Third tank")
        .shown("volume", "V_1", "Volume of the first tank")
        .shown("second_volume", "V_2", "Volume of the second tank")
        .shown("third_volume", "V_3", "Volume of the third tank")
        .shown("flow", "q", "Flow")
        .shown("inflow_concentration", "c_in", "Concentration of the inflow")
        .shown("initial_concentration", "c_0", "Initial concentration");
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
        .lasting("rate > 0", "2/rate")
        .shown("S", "", "Balance")
        .shown("principal", "S_0", "Principal")
        .shown("rate", "r", "Interest rate")
        .shown("payment", "p", "Rate of payment");
  }

  private static Template decay() {
    return new Template("decay", "An amount Q that decays at a rate in proportion to itself")
        .equation("Q' = -rate*Q")
        .start("Q", "initial_amount")
        .required("initial_amount", "X", NON_NEGATIVE)
        .halfLife("half_life", "rate")
        .lasting("rate > 0", "7/rate")
        .shown("Q", "", "Amount")
        .shown("initial_amount", "Q_0", "Initial amount")
        .shown("half_life", "t_1/2", "Half-life")
        .shown("rate", "lambda", "Decay constant");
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
        .lasting("parent_rate > 0 and daughter_rate > 0", "5/parent_rate + 5/daughter_rate")
        .shown("A", "", "Parent")
        .shown("B", "", "Daughter")
        .shown("C", "", "Stable product")
        .shown("initial_amount", "A_0", "Initial amount of the parent")
        .shown("initial_daughter", "B_0", "Initial amount of the daughter")
        .shown("parent_half_life", "T_A", "Half-life of the parent")
        .shown("daughter_half_life", "T_B", "Half-life of the daughter")
        .shown("parent_rate", "lambda_A", "Decay constant of the parent")
        .shown("daughter_rate", "lambda_B", "Decay constant of the daughter");
  }

  private static Template logisticGrowth() {
    return new Template("logistic-growth", "A population P that grows towards a carrying capacity")
        .equation("P' = rate*P*(1 - P/capacity)")
        .start("P", "initial_population")
        .required("initial_population", "X", NON_NEGATIVE)
        .required("rate", "1/s", ANY)
        .required("capacity", "X", POSITIVE)
        .lasting("rate != 0", "15/abs(rate)")
        .shown("P", "", "Population")
        .shown("initial_population", "P_0", "Initial population")
        .shown("rate", "r", "Growth rate")
        .shown("capacity", "K", "Carrying capacity");
  }

  private static Template newtonCooling() {
    return new Template(
            "newton-cooling", "The temperature T of a body that cools or warms to its surroundings")
        .equation("T' = -rate*(T - ambient)")
        .start("T", "initial_temperature")
        .required("initial_temperature", "K", ANY)
        .required("ambient", "K", ANY)
        .required("rate", "1/s", NON_NEGATIVE)
        .lasting("rate > 0", "7/rate")
        .shown("T", "", "Temperature")
        .shown("initial_temperature", "T_0", "Initial temperature")
        .shown("ambient", "T_a", "Ambient temperature")
        .shown("rate", "k", "Cooling constant");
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
        .lasting("drag > 0", "7*mass/drag")
        .shown("v", "", "Speed")
        .shown("x", "", "Distance fallen")
        .shown("mass", "m", "Mass")
        .shown("drag", "b", "Drag coefficient")
        .shown("g", "", "Gravitational acceleration")
        .shown("initial_velocity", "v_0", "Initial speed");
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
        .lasting("mass > 0", "40*sqrt(mass/stiffness) + 7*damping/stiffness")
        .shown("x", "", "Displacement")
        .shown("x'", "", "Velocity")
        .shown("mass", "m", "Mass")
        .shown("stiffness", "k", "Stiffness")
        .shown("damping", "c", "Damping coefficient")
        .shown("force", "F", "Applied force")
        .shown("initial_position", "x_0", "Initial displacement")
        .shown("initial_velocity", "v_0", "Initial velocity");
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
        .lasting("capacitance > 0", "40*sqrt(inductance*capacitance) + 7*resistance*capacitance")
        .shown("q", "", "Charge")
        .shown("i", "", "Current")
        .shown("capacitor_voltage", "v_C", "Capacitor voltage")
        .shown("resistance", "R", "Resistance")
        .shown("inductance", "L", "Inductance")
        .shown("capacitance", "C", "Capacitance")
        .shown("voltage", "V", "Source voltage")
        .shown("initial_charge", "q_0", "Initial charge")
        .shown("initial_current", "i_0", "Initial current");
  }

  private static Template beam() {
    return member("beam", "The deflection w and bending moment of a simply supported beam")
        .equation("modulus*second_moment*w'''' = load")
        .define("moment", "-modulus*second_moment*w''")
        .along("length", "w(0) = 0", "w''(0) = 0", "w(length) = 0", "w''(length) = 0")
        .required("load", "N/m", ANY)
        .shown("moment", "M", "Bending moment")
        .shown("load", "q", "Distributed load");
  }

  private static Template column() {
    return member("column", "The sideways deflection w of a pinned column under an axial load")
        .equation("modulus*second_moment*w'' + load*w = 0")
        .along("length", "w(0) = 0", "w(length) = 0")
        .required("load", "N", ANY)
        .shown("load", "P", "Axial load");
  }

  private static Template member(String name, String summary) {
    return new Template(name, summary)
        .required("length", "m", POSITIVE)
        .required("modulus", "Pa", POSITIVE)
        .required("second_moment", "m^4", POSITIVE)
        .shown("x", "", "Position")
        .shown("w", "", "Deflection")
        .shown("length", "L", "Length")
        .shown("modulus", "E", "Young's modulus")
        .shown("second_moment", "I", "Second moment of area");
  }
}
