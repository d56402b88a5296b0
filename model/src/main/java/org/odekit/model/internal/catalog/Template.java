package org.odekit.model.internal.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.odekit.model.internal.problem.Nomenclature;

/** A predefined model: equations, conditions and the parameters that a user must or may give. */
public final class Template {
  /** The values that a parameter may take. */
  public enum Rule {
    ANY("", ""),
    POSITIVE(" > 0", " must be positive"),
    NON_NEGATIVE(" >= 0", " must not be negative");

    private final String relation;
    private final String complaint;

    Rule(String relation, String complaint) {
      this.relation = relation;
      this.complaint = complaint;
    }
  }

  /**
   * A parameter.
   *
   * @param unit a unit of the right dimension, in which "X" stands for whatever the model counts:
   *     mass, moles, money or a plain number
   * @param fallback the formula used when it is not given, or empty if it must be
   */
  public record Slot(String name, String unit, Rule rule, String fallback) {}

  /** A relation that must hold, and what it means when it does not. */
  public record Limit(String relation, String message) {}

  /** A time over which the model changes, where the guard holds. */
  public record Scale(String guard, String formula) {}

  private final String name;
  private final String summary;
  private final List<String> equations = new ArrayList<>();
  private final Map<String, String> starts = new LinkedHashMap<>();
  private final List<String> ends = new ArrayList<>();
  private final Map<String, String> definitions = new LinkedHashMap<>();
  private final List<Slot> slots = new ArrayList<>();
  private final Map<String, String> partners = new LinkedHashMap<>();
  private final List<Limit> limits = new ArrayList<>();
  private final List<Scale> scales = new ArrayList<>();
  private final Map<String, Nomenclature.Description> descriptions = new LinkedHashMap<>();
  private String length = "";
  private String balance = "";

  Template(String name, String summary) {
    this.name = name;
    this.summary = summary;
  }

  Template equation(String text) {
    equations.add(text);
    return this;
  }

  /** The value of an unknown, or of its derivative, at the start of the span. */
  Template start(String unknown, String formula) {
    starts.put(unknown, formula);
    return this;
  }

  /** Makes the variable x, from 0 to the named length, with conditions at both ends. */
  Template along(String lengthParameter, String... conditions) {
    length = lengthParameter;
    ends.addAll(List.of(conditions));
    return this;
  }

  Template define(String defined, String formula) {
    definitions.put(defined, formula);
    return this;
  }

  /**
   * The symbol and the label under which reports show a name; an empty symbol leaves it as it is.
   */
  Template shown(String described, String symbol, String label) {
    descriptions.put(described, new Nomenclature.Description(symbol, label));
    return this;
  }

  Template required(String parameter, String unit, Rule rule) {
    return optional(parameter, unit, rule, "");
  }

  Template optional(String parameter, String unit, Rule rule, String fallback) {
    slots.add(new Slot(parameter, unit, rule, fallback));
    return rule == Rule.ANY ? this : limit(parameter + rule.relation, parameter + rule.complaint);
  }

  /** A decay rate and its half-life, of which exactly one is given. */
  Template halfLife(String halfLife, String rate) {
    partners.put(halfLife, rate);
    partners.put(rate, halfLife);
    return optional(halfLife, "s", Rule.POSITIVE, "ln(2)/" + rate)
        .optional(rate, "1/s", Rule.NON_NEGATIVE, "ln(2)/" + halfLife);
  }

  Template limit(String relation, String message) {
    limits.add(new Limit(relation, message));
    return this;
  }

  /** Offers a default span; the first whose guard holds is taken. */
  Template lasting(String guard, String formula) {
    scales.add(new Scale(guard, formula));
    return this;
  }

  /** Names an unknown that means nothing below zero, so that charts end where it gets there. */
  Template drawnUntilZero(String unknown) {
    balance = unknown;
    return this;
  }

  public Optional<String> drawnUntilZero() {
    return balance.isEmpty() ? Optional.empty() : Optional.of(balance);
  }

  public String name() {
    return name;
  }

  public String summary() {
    return summary;
  }

  public List<String> equations() {
    return List.copyOf(equations);
  }

  /** The conditions for a span that starts at the given point. */
  public List<String> conditions(String from) {
    List<String> conditions = new ArrayList<>(ends);
    starts.forEach((unknown, formula) -> conditions.add(unknown + "(" + from + ") = " + formula));
    return conditions;
  }

  public Map<String, String> definitions() {
    return Collections.unmodifiableMap(definitions);
  }

  public Map<String, Nomenclature.Description> descriptions() {
    return Collections.unmodifiableMap(descriptions);
  }

  public List<Slot> slots() {
    return List.copyOf(slots);
  }

  /** The parameter that may be given in place of this one. */
  public Optional<String> partner(String parameter) {
    return Optional.ofNullable(partners.get(parameter));
  }

  public List<Limit> limits() {
    return List.copyOf(limits);
  }

  public List<Scale> scales() {
    return List.copyOf(scales);
  }

  /** The parameter at which the span ends, for a model along a length. */
  public Optional<String> length() {
    return length.isEmpty() ? Optional.empty() : Optional.of(length);
  }
}
