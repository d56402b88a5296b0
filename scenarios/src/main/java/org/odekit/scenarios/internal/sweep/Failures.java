package org.odekit.scenarios.internal.sweep;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Counts failed cases by kind. Reasons that differ only in their numbers are of one kind. */
final class Failures {
  private static final int MOST_KINDS = 5;
  private static final Pattern NUMBER = Pattern.compile("(?<!\\w)-?\\d[\\d.]*(e-?\\d+)?");

  /** The first case of a kind with its reason, and how many there are. */
  record Kind(String reason, long first, long count) {}

  private final Map<String, Kind> kinds = new LinkedHashMap<>();
  private long total;

  void add(String reason, long index) {
    total++;
    include(new Kind(reason, index, 1));
  }

  void merge(Failures later) {
    total += later.total;
    later.kinds().forEach(this::include);
  }

  private void include(Kind more) {
    String key = NUMBER.matcher(more.reason()).replaceAll("#");
    if (kinds.size() < MOST_KINDS || kinds.containsKey(key)) {
      kinds.merge(
          key,
          more,
          (old, added) -> new Kind(old.reason(), old.first(), old.count() + added.count()));
    }
  }

  long total() {
    return total;
  }

  /** The first few kinds, in the order of their first cases. */
  Collection<Kind> kinds() {
    return kinds.values();
  }

  void write(DataOutput out) throws IOException {
    out.writeLong(total);
    out.writeInt(kinds.size());
    for (Kind kind : kinds()) {
      out.writeUTF(kind.reason());
      out.writeLong(kind.first());
      out.writeLong(kind.count());
    }
  }

  void read(DataInput in) throws IOException {
    total = in.readLong();
    for (int left = in.readInt(); left > 0; left--) {
      include(new Kind(in.readUTF(), in.readLong(), in.readLong()));
    }
  }
}
