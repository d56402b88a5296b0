package org.odekit.scenarios.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A random model with switches, events, a measured input and starts from rest. It is damped, so its
 * answers do not hang on small errors. It can be written with its clock shifted, its unknowns in
 * another unit, or an unrelated equation beside it, none of which may change an answer.
 */
final class RandomModel {
  /** The values of the parameter {@code a} in a sweep; the first is the model's own. */
  static final double[] SWEPT = {0.7, 1.3, 2.1};

  private static final int SPAN = 12;
  private static final String AGE = "(t - t0)";

  private final Random random;
  private final List<String> rates = new ArrayList<>();
  private final List<String> starts = new ArrayList<>();
  private final List<String> events = new ArrayList<>();
  private final List<String> questions = new ArrayList<>();
  private final double[] levels;

  /**
   * A way of writing the model.
   *
   * @param unit what the unknowns are counted in, such as "3 km"
   */
  record Form(String method, long shift, String unit, boolean unrelated, double a, boolean swept) {}

  RandomModel(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    levels = random.doubles(5, -1, 2).map(level -> Math.rint(100 * level) / 100).toArray();
    boolean smooth = random.nextInt(5) == 0;
    int kind = random.nextInt(3);
    String drive = drive(smooth) + (random.nextBoolean() ? " + " + drive(smooth) : "");
    if (kind == 0) {
      rates.add("-a*x + " + drive + " + " + feedback("x", smooth));
    } else if (kind == 1) {
      rates.add("-" + pick("0.4", "1.7", "300") + "*(x - y) + " + feedback("x", smooth));
      rates.add("-a*y + " + drive + " + " + feedback("y", smooth));
    } else {
      rates.add("y");
      rates.add("-" + number(1, 5) + "*x - a*y/2 + " + drive + " + " + feedback("y", smooth));
    }
    rates.forEach(rate -> starts.add(random.nextBoolean() ? "0" : number(-1, 2)));
    for (int count = smooth ? 0 : random.nextInt(3); count > 0; count--) {
      addEvent();
    }
    addQuestions(smooth);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String number(double low, double high) {
    return String.format(Locale.ROOT, "(%.3f)", random.nextDouble(low, high));
  }

  private String drive(boolean smooth) {
    String size = number(0.3, 2);
    String time = number(0.5, SPAN - 2);
    String[] gentle = {
      size,
      size + "*sin(" + number(0.5, 3) + "*" + AGE + ")",
      size + "*exp(-" + AGE + "/3)",
      size + "*(" + time + " - " + AGE + ")/5",
      size + "*exp(-40*(" + AGE + " - " + time + ")^2)"
    };
    return smooth || random.nextBoolean()
        ? pick(gentle)
        : pick(
            size + "*step(" + AGE + " - " + time + ")",
            size + "*max(0, " + AGE + " - " + time + ")/4",
            "if(mod(" + AGE + ", " + number(2, 4) + ") < 0.9, " + size + ", 0)",
            "measured",
            "measured");
  }

  private String feedback(String state, boolean smooth) {
    String level = number(0.1, 1);
    return smooth || random.nextBoolean()
        ? pick("0", "0", "-0.3*" + state + "^3", "-" + state + "/(1 + " + state + "^2)")
        : pick(
            "max(-0.5, min(0.8, 3*(" + level + " - " + state + ")))",
            "-" + number(0.1, 0.6) + "*sign(" + state + ")",
            "if(" + state + " < " + level + ", " + number(0.5, 2) + ", 0)",
            "-0.5*" + state + "*abs(" + state + ")");
  }

  private void addEvent() {
    String last = rates.size() == 1 ? "X" : "Y";
    String kick = "set: {" + last + ": " + last + " + " + number(0.2, 1) + "*u}}";
    switch (random.nextInt(6)) {
      case 0 -> events.add("{every: " + pick("1.5", "2.25", "4") + ", " + kick);
      case 1 -> events.add("{at: t0 + " + number(1, SPAN - 1) + ", " + kick);
      case 2 -> events.add("{when: x > " + number(1, 3) + ", stop: true}");
      case 3 -> events.add("{when: x > " + number(0.8, 2) + ", set: {X: 0.1*u}}");
      default -> {
        if (events.stream().noneMatch(event -> event.contains("heat"))) {
          events.add("{when: x < " + number(0.1, 0.3) + ", set: {heat: " + number(1, 3) + "}}");
          events.add("{when: x > " + number(0.5, 0.7) + ", set: {heat: 0}}");
        }
      }
    }
  }

  private void addQuestions(boolean smooth) {
    String subject = rates.size() == 1 ? "x" : pick("x", "y");
    questions.add(subject + "(t0 + " + number(1, SPAN) + ")");
    questions.add("when(" + subject + pick(" > ", " < ", " = ") + number(-0.3, 1.5) + ") - t0");
    // When a bell curve first lifts a state off zero is a matter of underflow.
    String level = String.join("", rates).contains("exp(-40") ? "0.01" : "0";
    questions.add("when(" + subject + pick(" > ", " < ") + level + ") - t0");
    questions.add(pick("max(", "min(") + pick(subject, "abs(" + subject + " - 0.2)", "x^2") + ")");
    questions.add(
        pick("mean(", "integral(")
            + pick(subject, "abs(x)", "x*x")
            + pick(")", ", t0 + 1, t0 + 7)"));
    questions.add("when(x > 0.5*q3 + 0.013) - t0");
    boolean settles = String.join("", rates).matches("(?!.*(sin|mod|max\\(0, |/5)).*");
    if (settles && events.isEmpty() && random.nextInt(3) == 0) {
      questions.add("limit(x)");
    }
    if (smooth && random.nextInt(3) == 0) {
      questions.add("find(bias, x(t0 + 5) = " + number(0.5, 1.5) + ")");
    }
  }

  /** Writes the scenario, and its table, into a folder. */
  Path write(Path folder, Form form) throws IOException {
    List<String> names = List.of("X", "Y").subList(0, rates.size());
    List<String> lines = new ArrayList<>(List.of("equations:"));
    for (int i = 0; i < rates.size(); i++) {
      String extra = i == rates.size() - 1 ? " + heat + bias" : "";
      lines.add("  - " + names.get(i) + "' = u*(" + rates.get(i) + extra + ")");
    }
    lines.add(form.unrelated() ? "  - W' = -50*W + 1e6*cos(W)" : "");
    lines.add("conditions:");
    for (int i = 0; i < rates.size(); i++) {
      lines.add("  - " + names.get(i) + "(t0) = " + starts.get(i) + "*u");
    }
    lines.add(form.unrelated() ? "  - W(t0) = 1" : "");
    lines.add("define: {x: X/u" + (rates.size() > 1 ? ", y: Y/u}" : "}"));
    lines.add(
        "parameters:\n  a: " + form.a() + "\n  u: " + form.unit() + "\n  t0: " + form.shift());
    lines.add("  heat: 0\n  bias: " + (questions.toString().contains("bias") ? "0.1" : "0"));
    if (String.join("", rates).contains("measured")) {
      lines.add("  measured: {data: input.csv, column: level}");
      StringBuilder table = new StringBuilder("t,level\n");
      for (int row = 0; row < levels.length; row++) {
        table.append(form.shift() + row * row).append(',').append(levels[row]).append('\n');
      }
      Files.writeString(folder.resolve("input.csv"), table);
    }
    lines.add("span: {from: t0, to: t0 + " + SPAN + "}\nsolver: {method: " + form.method() + "}");
    lines.add(events.isEmpty() ? "" : "events:\n  - " + String.join("\n  - ", events));
    lines.add("questions:");
    IntStream.range(0, questions.size())
        .forEach(q -> lines.add("  q" + q + ": " + questions.get(q)));
    lines.add(form.swept() ? "sweep: {over: {a: " + Arrays.toString(SWEPT) + "}}" : "");
    return Files.writeString(folder.resolve("model.yaml"), String.join("\n", lines) + "\n");
  }
}
