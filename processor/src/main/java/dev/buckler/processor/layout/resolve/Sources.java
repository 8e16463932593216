package dev.buckler.processor.layout.resolve;

import dev.buckler.processor.diagnostic.NearMatch;
import dev.buckler.processor.layout.parse.Attribute;
import dev.buckler.processor.layout.parse.Document;
import dev.buckler.processor.layout.parse.DocumentParser;
import dev.buckler.processor.layout.parse.Tag;
import dev.buckler.processor.layout.plan.Value;
import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import dev.buckler.processor.layout.source.ResourcePath;
import dev.buckler.processor.layout.source.Resources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Reads the layout's file and those it includes. An included file is compiled in place. */
final class Sources {
  private static final int MOST_INCLUDES = 10_000;

  private final Assembly assembly;
  private final Map<String, Source> read = new HashMap<>();
  private final List<ResourcePath> chain = new ArrayList<>();
  private final Map<String, Translations> bundles = new HashMap<>();
  private long bytesCompiled;
  private int includes;

  /** A file's size, and its document unless it is malformed. */
  private record Source(int size, @Nullable Document document) {}

  Sources(Assembly assembly) {
    this.assembly = assembly;
  }

  /** Compiles the view's own file and returns its root. */
  Value layout() {
    ViewClass view = assembly.view;
    return compile(view.file(), null, translations(view.bundle()), null, 0);
  }

  /** Compiles the file that an {@code fx:include} names and returns its root. */
  Value include(Tag tag, Scope from, int depth) {
    Attribute bundle = tag.attribute("resources");
    Attribute charset = tag.attribute("charset");
    Attribute id = tag.attribute("fx:id");
    String outerPrefix = Objects.toString(from.accessorPrefix(), "");
    return compile(
        from.file().resolveUrl(Scope.required(tag, "source").value()),
        charset == null ? null : charset.value(),
        bundle == null ? from.translations() : translations(bundle.value()),
        id == null ? outerPrefix : Scope.prefixed(outerPrefix, id.value()),
        depth);
  }

  private Translations translations(@Nullable String bundle) {
    return bundles.computeIfAbsent(
        Objects.toString(bundle, ""), unused -> new Translations(assembly, bundle));
  }

  private Value compile(
      ResourcePath file,
      @Nullable String charset,
      Translations translations,
      @Nullable String prefix,
      int depth) {
    if (chain.contains(file)) {
      String cycle =
          Stream.concat(chain.stream().skip(chain.indexOf(file)), Stream.of(file))
              .map(ResourcePath::fileName)
              .collect(Collectors.joining(" -> "));
      throw new Mistake(
          LayoutError.INCLUDE_CYCLE, "These files include each other without end: " + cycle + ".");
    }
    Source source = read.computeIfAbsent(file + " " + charset, unused -> read(file, charset));
    checkTotal(source.size());
    Document document = source.document();
    if (document == null) {
      throw Mistake.followOn();
    }
    chain.add(file);
    Scope scope = new Scope(assembly, file, document, translations, prefix);
    Value root = new ElementResolver(scope, this, depth).root(document.root());
    chain.remove(chain.size() - 1);
    if (root == null) {
      throw Mistake.followOn();
    }
    return root;
  }

  /** Includes multiply, so a few small files can stand for a vast layout. */
  private void checkTotal(int size) {
    boolean refusedAlready = isOverLimit();
    bytesCompiled += size;
    includes++;
    if (isOverLimit()) {
      throw refusedAlready
          ? Mistake.followOn()
          : new Mistake(
              LayoutError.TOO_LARGE,
              "With all that it includes, the layout exceeds 16 MB or 10,000 files. Split it into views.");
    }
  }

  private boolean isOverLimit() {
    return bytesCompiled > Resources.MOST_BYTES || includes > MOST_INCLUDES;
  }

  private Source read(ResourcePath file, @Nullable String charset) {
    byte[] bytes = assembly.resources.read(file);
    if (bytes == null) {
      throw new Mistake(
          LayoutError.FILE_NOT_FOUND,
          "Cannot find %s among the resources or beside the sources.%s"
              .formatted(
                  file, NearMatch.hint(file.fileName(), assembly.resources.namesBeside(file))));
    }
    checkFreshAtRunTime(file, bytes);
    return new Source(
        bytes.length, DocumentParser.parse(file.fileName(), bytes, charset, assembly.problems));
  }

  private void checkFreshAtRunTime(ResourcePath file, byte[] bytes) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    Calls calls = assembly.calls;
    TypeSystem types = assembly.types;
    Value location =
        calls.known(
            types.type("java.net.URL"),
            calls.classLiteral(assembly.view.element()),
            "getResource",
            calls.literal(file.absolute()));
    assembly.steps.when(
        calls.knownStatic(
            types.primitive(TypeKind.BOOLEAN), Assembly.MARKUP, "inDevelopment", assembly.bind),
        calls.knownStatic(
            types.nothing(),
            Assembly.MARKUP,
            "checkFresh",
            assembly.bind,
            location,
            calls.literal(checksum.getValue())));
  }
}
