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
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A temporary mirror of a folder, in which each FXML file is neutralised. */
final class Workspace implements AutoCloseable {
  private final Path temporary = Files.createTempDirectory("fxml-compare").toRealPath();
  private final Path mirror = temporary.resolve("files");
  private final List<Path> layouts = new ArrayList<>();

  Workspace(Path folder) throws IOException {
    Path original = folder.toRealPath();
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
      layouts.add(copy);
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
    Path relative = mirror.relativize(file);
    int root = 0;
    for (int i = 0; i < relative.getNameCount() - 1; i++) {
      String name = relative.getName(i).toString();
      boolean inSourceSet = i >= 2 && relative.getName(i - 2).toString().equals("src");
      if ((inSourceSet && List.of("resources", "java", "kotlin").contains(name))
          || (i >= 1 && relative.subpath(i - 1, i + 1).equals(Path.of("target", "classes")))
          || (name.equals("src") && root == 0)
          || (name.equals("resources") && root == 0)) {
        root = i + 1;
      }
    }
    return root == 0 ? mirror : mirror.resolve(relative.subpath(0, root));
  }

  String nameOf(Path layout) {
    return mirror.relativize(layout).toString().replace(File.separatorChar, '/');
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
