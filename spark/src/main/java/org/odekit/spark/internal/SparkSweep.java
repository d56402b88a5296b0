package org.odekit.spark.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.CollectionAccumulator;
import org.odekit.scenarios.internal.sweep.SweepJob;
import org.odekit.scenarios.internal.sweep.SweepResult;
import org.odekit.scenarios.internal.sweep.Tally;

/** Spreads a sweep over Spark's executors, and merges their summaries in the cases' order. */
final class SparkSweep {
  /** Enough for a cluster of some hundred cores, and few enough for small files to stay few. */
  private static final int USUAL_PARTITIONS = 256;

  private static final long MOST_CASES_IN_A_PARTITION = 20_000_000;

  /** Where the rows go, and in what form. */
  record Destination(String folder, RowFormat format) {}

  private SparkSweep() {}

  static SweepResult run(
      SparkSession spark, Shipment shipment, SweepJob job, Optional<Destination> rows)
      throws IOException {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Broadcast<Shipment> shipped = context.broadcast(shipment);
    List<Partition> ranges = partitions(job);
    JavaRDD<Partition> partitions = context.parallelize(ranges, ranges.size());
    List<Partition.Summary> summaries;
    if (rows.isPresent()) {
      CollectionAccumulator<Partition.Summary> sent = spark.sparkContext().collectionAccumulator();
      RowFormat format = rows.get().format();
      format.write(
          spark,
          job,
          partitions.flatMap(partition -> partition.rows(shipped.value().job(), format, sent::add)),
          rows.get().folder());
      summaries = sent.value();
    } else {
      summaries = partitions.map(partition -> partition.summary(shipped.value().job())).collect();
    }
    // A partition that Spark ran twice counts once.
    Map<Long, Partition.Summary> ordered = new TreeMap<>();
    summaries.forEach(summary -> ordered.put(summary.from(), summary));
    if (ordered.size() != ranges.size()) {
      throw new IllegalStateException(
          "only " + ordered.size() + " of " + ranges.size() + " partitions reported");
    }
    Tally tally = job.emptyTally();
    for (Partition.Summary summary : ordered.values()) {
      tally.merge(summary.tally(job));
    }
    return new SweepResult(job, tally);
  }

  /** The cut depends on the sweep alone, so the size of the cluster cannot change a digit. */
  private static List<Partition> partitions(SweepJob job) {
    long chunks = job.chunks();
    int count =
        (int)
            Math.min(
                chunks, Math.max(USUAL_PARTITIONS, job.plan().size() / MOST_CASES_IN_A_PARTITION));
    return IntStream.range(0, count)
        .mapToObj(i -> new Partition(chunks * i / count, chunks * (i + 1) / count))
        .toList();
  }
}
