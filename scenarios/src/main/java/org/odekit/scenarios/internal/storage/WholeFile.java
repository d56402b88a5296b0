package org.odekit.scenarios.internal.storage;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;

/**
 * A file that is written under another name and then moved to its place in one step, so that a full
 * disk or a kill leaves the earlier file as it was. Closing removes a draft that was not committed.
 */
public final class WholeFile implements AutoCloseable {
  private static final String DRAFT_PREFIX = ".odekit-new-";

  private final Path target;
  private final Path draft;

  /** Writes one file's content. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Takes a finished draft, which must be on the target's file system. */
  public WholeFile(Path target, Path draft) {
    this.target = target;
    this.draft = draft;
  }

  /** Writes or replaces a file at once. */
  public static void write(Path target, Content content) throws IOException {
    try (WholeFile file = drafted(target, target, content)) {
      file.commit();
    }
  }

  /**
   * Writes a draft. Its name is fixed, so that one left by a kill is taken over by the next run.
   *
   * @param neighbour the draft lies beside this and is named after it; it is the target itself
   *     unless the target's folder is yet to be made
   */
  public static WholeFile drafted(Path target, Path neighbour, Content content) throws IOException {
    Path draft = neighbour.resolveSibling(DRAFT_PREFIX + neighbour.getFileName());
    Files.deleteIfExists(draft);
    boolean written = false;
    try {
      // CREATE_NEW follows no link that was put in the draft's place.
      try (OutputStream out =
          new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
        content.writeTo(out);
      }
      written = true;
    } finally {
      if (!written) {
        draft.toFile().delete();
      }
    }
    return new WholeFile(target, draft);
  }

  /**
   * Readies the draft to replace a file that could not be made again: it is forced to the disk, and
   * takes that file's permissions and group.
   */
  public void succeedTarget() throws IOException {
    try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
    PosixFileAttributeView own = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (own != null) {
      PosixFileAttributes earlier = Files.readAttributes(target, PosixFileAttributes.class);
      own.setPermissions(earlier.permissions());
      if (!own.readAttributes().group().equals(earlier.group())) {
        own.setGroup(earlier.group());
      }
    }
  }

  /** Moves the draft into place. */
  public void commit() throws IOException {
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(draft);
  }
}
