package org.odekit.spark.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.odekit.scenarios.internal.sweep.SweepJob;
import org.odekit.scenarios.internal.sweep.Tally;

/** How a sweep's rows are written, one file for each partition. */
enum RowFormat {
  /** The lines of sweep.csv, with the header at the top of each file. */
  CSV {
    @Override
    Tally run(SweepJob job, long chunk, boolean first, List<Row> rows) {
      SweepJob.Chunk done = job.run(chunk, true);
      String lines =
          (first ? new String(job.header(), StandardCharsets.UTF_8) : "")
              + new String(done.rows(), StandardCharsets.UTF_8);
      // Spark ends each record with a line break of its own.
      rows.add(RowFactory.create(lines.substring(0, lines.length() - 1)));
      return done.tally();
    }

    @Override
    void write(SparkSession spark, SweepJob job, JavaRDD<Row> rows, String folder) {
      spark
          .createDataFrame(rows, new StructType().add("lines", DataTypes.StringType))
          .write()
          .text(folder);
    }
  },

  /** The same columns, with each unit in its column's metadata and null where there is no value. */
  PARQUET {
    @Override
    Tally run(SweepJob job, long chunk, boolean first, List<Row> rows) {
      return job.run(
          chunk,
          Optional.of(
              (label, block, row, failure) -> {
                List<@Nullable Object> cells =
                    new ArrayList<>(job.plan().hasLabels() ? List.of(label) : List.of());
                for (double[] column : block) {
                  cells.add(Double.isFinite(column[row]) ? column[row] : null);
                }
                cells.add(failure.isEmpty() ? null : failure);
                rows.add(RowFactory.create(cells.toArray()));
              }));
    }

    @Override
    void write(SparkSession spark, SweepJob job, JavaRDD<Row> rows, String folder) {
      StructType columns =
          job.plan().hasLabels()
              ? new StructType().add(freeName("case", job), DataTypes.StringType)
              : new StructType();
      for (SweepJob.Heading heading : job.headings()) {
        columns =
            columns.add(
                heading.name(),
                DataTypes.DoubleType,
                true,
                new MetadataBuilder().putString("unit", heading.unit().text()).build());
      }
      // A model may well have both q and Q.
      spark.conf().set("spark.sql.caseSensitive", true);
      spark
          .createDataFrame(rows, columns.add(freeName("failure", job), DataTypes.StringType))
          .write()
          .parquet(folder);
    }
  };

  /** Runs a chunk and adds its records; the first of a partition starts a file. */
  abstract Tally run(SweepJob job, long chunk, boolean first, List<Row> rows);

  abstract void write(SparkSession spark, SweepJob job, JavaRDD<Row> rows, String folder);

  private static String freeName(String name, SweepJob job) {
    return job.headings().stream().anyMatch(heading -> heading.name().equals(name))
        ? freeName(name + "_", job)
        : name;
  }
}
