package org.odekit.spark.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.spark.sql.Row;
import org.odekit.scenarios.internal.sweep.SweepJob;
import org.odekit.scenarios.internal.sweep.Tally;

/**
 * A range of a sweep's chunks, and so of its case numbers. Running it again gives the same result.
 * Neither this nor its summary is a record, as Spark's Kryo serializer cannot take those.
 */
final class Partition implements Serializable {
  private static final long serialVersionUID = 1L;

  private final long from;
  private final long to;

  Partition(long from, long to) {
    this.from = from;
    this.to = to;
  }

  /** What a partition sends back to the driver. */
  static final class Summary implements Serializable {
    private static final long serialVersionUID = 1L;

    private final long from;
    private final byte[] bytes;

    private Summary(long from, byte[] bytes) {
      this.from = from;
      this.bytes = bytes;
    }

    long from() {
      return from;
    }

    Tally tally(SweepJob job) throws IOException {
      Tally tally = job.emptyTally();
      tally.read(new DataInputStream(new ByteArrayInputStream(bytes)));
      return tally;
    }
  }

  Summary summary(SweepJob job) {
    Tally tally = job.emptyTally();
    for (long chunk = from; chunk < to; chunk++) {
      tally.merge(job.run(chunk, Optional.empty()));
    }
    return packed(tally);
  }

  /** The rows, made one chunk at a time; the summary is handed over with the last. */
  Iterator<Row> rows(SweepJob job, RowFormat format, Consumer<Summary> summaries) {
    return new Iterator<>() {
      private final Tally tally = job.emptyTally();
      private long chunk = from;
      private Iterator<Row> waiting = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        return waiting.hasNext() || chunk < to;
      }

      @Override
      public Row next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        if (!waiting.hasNext()) {
          List<Row> rows = new ArrayList<>();
          tally.merge(format.run(job, chunk, chunk == from, rows));
          waiting = rows.iterator();
          if (++chunk == to) {
            summaries.accept(packed(tally));
          }
        }
        return waiting.next();
      }
    };
  }

  private Summary packed(Tally tally) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      tally.write(new DataOutputStream(bytes));
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return new Summary(from, bytes.toByteArray());
  }
}
