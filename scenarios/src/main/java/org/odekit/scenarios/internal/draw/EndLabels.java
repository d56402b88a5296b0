package org.odekit.scenarios.internal.draw;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.odekit.scenarios.internal.figure.Layer.Line;
import org.odekit.scenarios.internal.figure.Panel;

/** Names at the right ends of a panel's curves, where there are too many to tell by colour. */
final class EndLabels {
  private static final int LINE = 12;
  private static final int LEADER = 14;

  /** Longer names are left to the legend. */
  private static final double WIDEST = 70;

  /** Where the curves end so close together that a name would stand farther from its own, too. */
  private static final double FARTHEST = 36;

  private record End(Line line, double height) {}

  private EndLabels() {}

  /** The width that the names take; 0 if a legend serves the panel better. */
  static int width(Panel panel, Scale x, Scale y, int height) {
    List<Line> named = named(panel);
    double widest =
        named.stream()
            .mapToDouble(line -> Lettering.width(line.name(), Theme.SMALL))
            .max()
            .orElse(0);
    boolean apt =
        named.size() > Theme.COLOURS
            && named.size() * LINE <= height
            && widest <= WIDEST
            && named.stream().allMatch(line -> Double.isNaN(line.ink().ramp()));
    if (!apt) {
      return 0;
    }
    double[] ends = heights(ends(panel, new PanelFrame(new Rectangle(1, height), x, y)));
    double[] places = spread(ends, 0, height);
    boolean near =
        IntStream.range(0, ends.length).allMatch(i -> Math.abs(places[i] - ends[i]) <= FARTHEST);
    return near ? LEADER + 4 + (int) widest : 0;
  }

  static List<Line> named(Panel panel) {
    return panel.layers(Line.class).stream().filter(line -> !line.name().isEmpty()).toList();
  }

  static void paint(Graphics2D graphics, Panel panel, PanelFrame area) {
    Rectangle box = area.box();
    List<End> ends = ends(panel, area);
    double[] places = spread(heights(ends), box.y, box.getMaxY());
    for (int i = 0; i < places.length; i++) {
      Line line = ends.get(i).line();
      graphics.setColor(Theme.color(line.ink()));
      graphics.setStroke(Theme.RIM);
      graphics.draw(
          new Line2D.Double(
              box.getMaxX() + 1, ends.get(i).height(), box.getMaxX() + LEADER, places[i]));
      graphics.setColor(Theme.TEXT);
      Lettering.write(
          graphics,
          line.name(),
          Theme.SMALL,
          box.getMaxX() + LEADER + 3,
          places[i] + 4,
          Lettering.Anchor.START);
    }
  }

  /** From the top. */
  private static List<End> ends(Panel panel, PanelFrame area) {
    return named(panel).stream()
        .map(line -> end(line, area))
        .sorted(Comparator.comparingDouble(End::height))
        .toList();
  }

  private static double[] heights(List<End> ends) {
    return ends.stream().mapToDouble(End::height).toArray();
  }

  private static End end(Line line, PanelFrame area) {
    double bottom = area.box().getMaxY();
    int last = line.x().length - 1;
    while (last >= 0 && !area.x().shows(line.x()[last])) {
      last--;
    }
    double height = last < 0 ? bottom : area.up(line.y()[last]);
    return new End(line, height < bottom ? Math.max(area.box().y, height) : bottom);
  }

  /** Ascending places, pushed a line apart: halfway between pushing all down and all up. */
  private static double[] spread(double[] wanted, double top, double bottom) {
    int count = wanted.length;
    double[] down = wanted.clone();
    double[] up = wanted.clone();
    for (int i = 1; i < count; i++) {
      down[i] = Math.max(down[i], down[i - 1] + LINE);
      up[count - 1 - i] = Math.min(up[count - 1 - i], up[count - i] - LINE);
    }
    return IntStream.range(0, count)
        .mapToDouble(
            i ->
                Math.max(
                    top + LINE * i,
                    Math.min(bottom - LINE * (count - 1 - i), (down[i] + up[i]) / 2)))
        .toArray();
  }
}
