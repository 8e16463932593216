package dev.buckler.processor.inject;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;

/**
 * The two resources of a compilation: the catalogues, which the container reads, and their classes,
 * which the next compilation reads, since an incremental one is shown only what changed.
 */
final class CatalogueIndex {
  /** Under "services", so that the tools which merge jars also merge and relocate it. */
  private static final String CATALOGUES =
      "META-INF/services/" + CatalogueWriter.CATALOGUE.canonicalName();

  private static final String CLASSES = "META-INF/buckler/injectable-classes";

  private final Filer filer;
  private final Set<String> catalogues = new TreeSet<>();
  private final Set<String> classes = new TreeSet<>();

  CatalogueIndex(Filer filer) {
    this.filer = filer;
  }

  /** Returns the binary names of the classes that were listed before and still exist. */
  List<String> earlierClasses() {
    return read(CLASSES).stream()
        .flatMap(bytes -> new String(bytes, StandardCharsets.UTF_8).lines())
        .filter(name -> !name.isBlank() && isInOutput(name))
        .toList();
  }

  boolean isInOutput(String binaryName) {
    return read(binaryName.replace('.', '/') + ".class").isPresent();
  }

  void addCatalogue(String name) {
    catalogues.add(name);
  }

  void addClass(String binaryName) {
    classes.add(binaryName);
  }

  /** Writes both, even if empty where an earlier index would otherwise stay in force. */
  void write() throws IOException {
    if (!classes.isEmpty() || read(CATALOGUES).isPresent()) {
      write(CATALOGUES, catalogues);
      write(CLASSES, classes);
    }
  }

  private void write(String path, Set<String> lines) throws IOException {
    String text = lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    try (OutputStream out =
        filer.createResource(StandardLocation.CLASS_OUTPUT, "", path).openOutputStream()) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  private Optional<byte[]> read(String path) {
    try (InputStream in =
        filer.getResource(StandardLocation.CLASS_OUTPUT, "", path).openInputStream()) {
      return Optional.of(in.readAllBytes());
    } catch (IOException absent) {
      // File managers differ in the exception by which they say that there is no such file.
      return Optional.empty();
    }
  }
}
