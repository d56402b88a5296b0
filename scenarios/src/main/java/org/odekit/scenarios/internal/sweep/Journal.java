package org.odekit.scenarios.internal.sweep;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UTFDataFormatException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import org.odekit.scenarios.internal.input.InputException;
import org.odekit.scenarios.internal.input.Place;
import org.odekit.scenarios.internal.storage.WholeFile;

/**
 * The rows of an unfinished sweep, and a note of how far it has come. The note is replaced
 * atomically, and only after the rows that it counts are on disk, so a kill at any moment leaves
 * something to resume from.
 */
public final class Journal implements Closeable {

  private final Path rowsFile;
  private final Path noteFile;
  private final String fingerprint;
  private final FileChannel rows;
  private final Duration interval;
  private long nextNote;
  private long resumedCases;

  /** Opens the journal in a folder; the fingerprint stands for all that decides the rows. */
  public Journal(Path folder, String fingerprint) throws IOException {
    this(folder, fingerprint, Duration.ofSeconds(1));
  }

  Journal(Path folder, String fingerprint, Duration interval) throws IOException {
    this.interval = interval;
    this.nextNote = System.nanoTime() + interval.toNanos();
    this.rowsFile = folder.resolve(".odekit-sweep-rows");
    this.noteFile = folder.resolve(".odekit-sweep-resume");
    this.fingerprint = fingerprint;
    this.rows =
        FileChannel.open(
            rowsFile,
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE,
            LinkOption.NOFOLLOW_LINKS);
    if (rows.tryLock() == null) {
      rows.close();
      throw new FileSystemException(folder.toString(), null, "another sweep is writing there");
    }
  }

  /** Fills the tally with what an earlier run finished, and returns the first chunk still to do. */
  long start(SweepJob job, Tally tally) throws IOException {
    long chunk = 0;
    long length = 0;
    if (Files.exists(noteFile)) {
      try (DataInputStream note =
          new DataInputStream(new BufferedInputStream(Files.newInputStream(noteFile)))) {
        if (!note.readUTF().equals(fingerprint)) {
          throw cannotResume(
              "this folder holds an unfinished sweep, and the scenario has changed since, so it cannot be resumed");
        }
        length = note.readLong();
        // The rows are gone if the earlier run was stopped just as it moved them into place.
        if (length <= rows.size()) {
          chunk = note.readLong();
          tally.read(note);
        }
      } catch (EOFException | UTFDataFormatException damaged) {
        throw cannotResume("the note of an unfinished sweep is damaged");
      }
    }
    rows.truncate(chunk == 0 ? 0 : length).position(rows.size());
    if (chunk == 0) {
      write(job.header());
      note(0, tally);
    }
    resumedCases = job.casesBefore(chunk);
    return chunk;
  }

  private InputException cannotResume(String cause) {
    return new InputException(
        Place.whole(noteFile.toString()),
        cause,
        "Delete this file to start afresh, or choose another --out.");
  }

  /** The number of cases that an earlier run had finished. */
  public long resumedCases() {
    return resumedCases;
  }

  void append(byte[] lines, long nextChunk, Tally tally) throws IOException {
    write(lines);
    if (System.nanoTime() - nextNote >= 0) {
      note(nextChunk, tally);
    }
  }

  private void write(byte[] bytes) throws IOException {
    for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
      rows.write(rest);
    }
  }

  private void note(long nextChunk, Tally tally) throws IOException {
    rows.force(false);
    WholeFile.write(
        noteFile,
        out -> {
          DataOutputStream note = new DataOutputStream(out);
          note.writeUTF(fingerprint);
          note.writeLong(rows.position());
          note.writeLong(nextChunk);
          tally.write(note);
        });
    nextNote = System.nanoTime() + interval.toNanos();
  }

  /** Ends the journal of a finished sweep, and returns its rows to be moved into place. */
  public Path finish() throws IOException {
    rows.close();
    Files.delete(noteFile);
    return rowsFile;
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
