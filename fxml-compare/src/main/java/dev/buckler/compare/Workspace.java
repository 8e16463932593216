package dev.buckler.compare;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A temporary mirror of a folder, in which each FXML file is neutralised. */
final class Workspace implements AutoCloseable {
  private static final Pattern SOURCE_SET =
      Pattern.compile("(^|/)(src/[^/]+/(resources|java|kotlin)|target/classes)$");

  private final Path temporary = Files.createTempDirectory("fxml-compare").toRealPath();
  private final Path mirror = temporary.resolve("files");
  private final Path compared;
  private final boolean mirrorIsRoot;
  private final List<Path> layouts = new ArrayList<>();

  Workspace(Path folder) throws IOException {
    Path asked = folder.toRealPath();
    // Files in a part of a project's resources may refer to the rest of them.
    Path original = Objects.requireNonNullElse(sourceSetAround(asked), asked);
    mirrorIsRoot = sourceSetAround(asked) != null;
    compared = mirror.resolve(original.relativize(asked));
    try {
      Files.walkFileTree(
          original,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes unused)
                throws IOException {
              if (directory.endsWith(".git") || directory.equals(temporary)) {
                return FileVisitResult.SKIP_SUBTREE;
              }
              Files.createDirectories(mirror.resolve(original.relativize(directory)));
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes unused)
                throws IOException {
              mirror(file, mirror.resolve(original.relativize(file)));
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  private void mirror(Path file, Path copy) throws IOException {
    if (file.toString().endsWith(".fxml") && Files.isRegularFile(file)) {
      Files.write(copy, Neutraliser.apply(Files.readAllBytes(file)));
      if (copy.startsWith(compared)) {
        layouts.add(copy);
      }
      return;
    }
    try {
      Files.createSymbolicLink(copy, file);
    } catch (UnsupportedOperationException | FileSystemException noLinksHere) {
      Files.copy(file, copy);
    }
  }

  /** The FXML files, by the folder that a path with a leading slash starts from. */
  Map<Path, List<Path>> layoutsByRoot() {
    return layouts.stream()
        .sorted()
        .collect(Collectors.groupingBy(this::rootOf, TreeMap::new, Collectors.toList()));
  }

  /** The nearest folder that a build would put on the class path, or else the whole mirror. */
  private Path rootOf(Path file) {
    if (mirrorIsRoot) {
      return mirror;
    }
    Path sourceSet = sourceSetAround(mirror.relativize(file));
    if (sourceSet != null) {
      return mirror.resolve(sourceSet);
    }
    Path root = file.getParent();
    while (root != null
        && !root.equals(mirror)
        && !root.endsWith("src")
        && !root.endsWith("resources")) {
      root = root.getParent();
    }
    return Objects.requireNonNull(root);
  }

  /** The folder such as {@code src/main/resources} that a path is or lies in, if any. */
  private static @Nullable Path sourceSetAround(Path path) {
    Path folder = path;
    while (folder != null
        && !SOURCE_SET.matcher(folder.toString().replace(File.separatorChar, '/')).find()) {
      folder = folder.getParent();
    }
    return folder;
  }

  String nameOf(Path layout) {
    return compared.relativize(layout).toString().replace(File.separatorChar, '/');
  }

  Path newFolder() throws IOException {
    return Files.createTempDirectory(temporary, "build");
  }

  @Override
  public void close() throws IOException {
    // The walk does not follow links, so the originals are safe.
    try (Stream<Path> files = Files.walk(temporary)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
