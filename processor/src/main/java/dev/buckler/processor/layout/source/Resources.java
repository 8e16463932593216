package dev.buckler.processor.layout.source;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Finds a view's resources at compile time. Build tools differ in whether they have copied them by
 * then, so it looks in the source tree as well as where the compiler looks.
 */
public final class Resources {
  /** The processor option that lists further resource folders, separated as a class path is. */
  public static final String OPTION = "buckler.resources";

  /** The most that is read of one file, and of one layout with all that it includes. */
  public static final int MOST_BYTES = 16 * 1024 * 1024;

  private final Filer filer;
  private final List<Path> folders = new ArrayList<>();

  public Resources(ProcessingEnvironment environment, TypeElement view) {
    filer = environment.getFiler();
    for (String folder :
        environment.getOptions().getOrDefault(OPTION, "").split(File.pathSeparator, -1)) {
      if (!folder.isBlank()) {
        folders.add(Path.of(folder));
      }
    }
    Path sources = sourceRoot(environment, view);
    if (sources != null) {
      folders.add(sources.resolveSibling("resources"));
      folders.add(sources);
    }
  }

  private static @Nullable Path sourceRoot(ProcessingEnvironment environment, TypeElement view) {
    TreePath declaration;
    try {
      declaration = Trees.instance(environment).getPath(view);
    } catch (IllegalArgumentException notPlainJavac) {
      return null;
    }
    Path file =
        declaration == null ? null : fileOf(declaration.getCompilationUnit().getSourceFile());
    if (file == null) {
      return null;
    }
    PackageElement owner = environment.getElementUtils().getPackageOf(view);
    long depth =
        owner.isUnnamed() ? 0 : 1 + owner.getQualifiedName().chars().filter(c -> c == '.').count();
    return file.resolve("../".repeat((int) depth + 1)).normalize();
  }

  public boolean exists(ResourcePath path) {
    return file(path) != null || packaged(path) != null;
  }

  /** The resource's content, or null if there is no such file. */
  public byte @Nullable [] read(ResourcePath path) {
    Path file = file(path);
    FileObject packaged = file == null ? packaged(path) : null;
    try {
      if (file != null) {
        return Files.isDirectory(file) ? null : readAll(Files.newInputStream(file), path);
      }
      return packaged == null ? null : readAll(packaged.openInputStream(), path);
    } catch (IOException e) {
      throw new Mistake(LayoutError.FILE_NOT_FOUND, "Cannot read " + path + ": " + e + ".");
    }
  }

  private static byte[] readAll(InputStream stream, ResourcePath path) throws IOException {
    try (stream) {
      byte[] bytes = stream.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new Mistake(
            LayoutError.TOO_LARGE,
            path.fileName() + " is larger than 16 MB. Split it, or load its data at run time.");
      }
      return bytes;
    }
  }

  /** The names of the files in the same folder, sorted. A folder inside a jar is not listed. */
  public Set<String> namesBeside(ResourcePath path) {
    Set<String> names = new TreeSet<>();
    for (Path file : candidates(path)) {
      String[] listed = file.resolveSibling(".").toFile().list();
      if (listed != null) {
        names.addAll(List.of(listed));
      }
    }
    return names;
  }

  /** The newest copy: the build's own may be filtered, but an IDE may also have left it stale. */
  private @Nullable Path file(ResourcePath path) {
    Path output = inOutput(path);
    Path source = inFolders(path).stream().filter(Files::exists).findFirst().orElse(null);
    if (output == null || !Files.exists(output)) {
      return source;
    }
    return source != null && source.toFile().lastModified() > output.toFile().lastModified()
        ? source
        : output;
  }

  private List<Path> candidates(ResourcePath path) {
    List<Path> files = new ArrayList<>(inFolders(path));
    Path output = inOutput(path);
    if (output != null) {
      files.add(output);
    }
    return files;
  }

  private List<Path> inFolders(ResourcePath path) {
    try {
      return path.relative().startsWith("../")
          ? List.of()
          : folders.stream().map(folder -> folder.resolve(path.relative())).toList();
    } catch (InvalidPathException e) {
      return List.of();
    }
  }

  private @Nullable Path inOutput(ResourcePath path) {
    try {
      return fileOf(filer.getResource(StandardLocation.CLASS_OUTPUT, "", path.relative()));
    } catch (IOException | IllegalArgumentException notThere) {
      return null;
    }
  }

  private @Nullable FileObject packaged(ResourcePath path) {
    FileObject source = in(StandardLocation.SOURCE_PATH, path);
    return source != null ? source : in(StandardLocation.CLASS_PATH, path);
  }

  private @Nullable FileObject in(StandardLocation location, ResourcePath path) {
    try {
      FileObject found = filer.getResource(location, "", path.relative());
      found.openInputStream().close();
      return found;
    } catch (IOException | IllegalArgumentException notThere) {
      return null;
    }
  }

  private static @Nullable Path fileOf(FileObject object) {
    URI uri = object.toUri();
    return "file".equals(uri.getScheme()) ? Path.of(uri) : null;
  }
}
