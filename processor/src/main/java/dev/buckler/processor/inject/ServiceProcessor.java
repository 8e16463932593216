package dev.buckler.processor.inject;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import dev.buckler.processor.diagnostic.Reporter;
import dev.buckler.processor.page.Pages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * Generates the catalogues through which services, view models and pages register themselves. It
 * looks at every class, since a view model needs no annotation, and claims none.
 */
@SupportedAnnotationTypes("*")
@SuppressWarnings("NullAway.Init") // The compiler calls init before anything else.
public final class ServiceProcessor extends AbstractProcessor {
  /** Canonical names, since an element is valid for one round only. */
  private final Set<String> waiting = new TreeSet<>();

  private final Set<String> compiled = new HashSet<>();
  private boolean firstRound = true;
  private Elements elements;
  private Reporter reporter;
  private CatalogueIndex index;
  private Pages pages;

  /** Called by the compiler. */
  public ServiceProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    elements = environment.getElementUtils();
    reporter = new Reporter(environment.getMessager());
    index = new CatalogueIndex(environment.getFiler());
    pages = new Pages(elements, reporter);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (round.errorRaised()) {
      return false;
    }
    collect(round.getRootElements());
    if (firstRound) {
      firstRound = false;
      collectEarlierClasses();
    }
    try {
      writeCatalogues(readyServices());
      if (round.processingOver()) {
        // A class that is still waiting names a type that does not exist, which javac reports.
        if (waiting.isEmpty()) {
          pages.checkEachViewModelHasOne(this::isBuiltHere);
        }
        index.write();
      }
    } catch (IOException e) {
      report(
          ServiceMistake.CANNOT_WRITE,
          "Cannot write the generated services: "
              + e.getMessage()
              + ". Check that the output folder is writable, and that generated sources are not"
              + " also given to the compiler as input.");
    }
    return false;
  }

  private void collect(Collection<? extends Element> declarations) {
    for (TypeElement type : ElementFilter.typesIn(declarations)) {
      if (!Annotations.isDaggerComponent(type)) {
        waiting.add(type.getQualifiedName().toString());
      }
      compiled.add(elements.getBinaryName(type).toString());
      collect(type.getEnclosedElements());
    }
  }

  private void collectEarlierClasses() {
    for (String binaryName : index.earlierClasses()) {
      if (compiled.contains(binaryName) || isNestedInCompiled(binaryName)) {
        continue;
      }
      TypeElement type = elements.getTypeElement(binaryName.replace('$', '.'));
      type = type != null ? type : elements.getTypeElement(binaryName);
      if (type != null) {
        waiting.add(type.getQualifiedName().toString());
      } else {
        report(
            ServiceMistake.EARLIER_CLASS_UNSEEN,
            binaryName
                + " was compiled earlier but is not on the class path, so it is no longer"
                + " registered. Put the output folder on the class path, or rebuild everything.");
      }
    }
  }

  /** A nested class that was removed from its source leaves its class file behind. */
  private boolean isNestedInCompiled(String binaryName) {
    int nested = binaryName.indexOf('$');
    return nested > 0 && compiled.contains(binaryName.substring(0, nested));
  }

  private boolean isBuiltHere(String binaryName) {
    return compiled.contains(binaryName) || index.isInOutput(binaryName);
  }

  /** Reads the waiting classes whose types are all known by now, grouped by package. */
  private Collection<List<Service>> readyServices() {
    Map<String, List<Service>> byPackage = new TreeMap<>();
    for (String name : List.copyOf(waiting)) {
      TypeElement type = elements.getTypeElement(name);
      if (type == null) {
        continue;
      }
      var reader = new ServiceReader(elements, processingEnv.getTypeUtils(), reporter, type);
      if (reader.isReady()) {
        waiting.remove(name);
        String home = ClassName.get(type).packageName();
        reader
            .read(pages)
            .ifPresent(
                service -> byPackage.computeIfAbsent(home, key -> new ArrayList<>()).add(service));
      }
    }
    return byPackage.values();
  }

  private void writeCatalogues(Collection<List<Service>> packages) throws IOException {
    var writer = new CatalogueWriter(elements, processingEnv.getTypeUtils());
    for (List<Service> services : packages) {
      for (JavaFile file : writer.files(services)) {
        file.writeTo(processingEnv.getFiler());
        index.addCatalogue(ClassName.get(file.packageName(), file.typeSpec().name()).toString());
      }
      for (Service service : services) {
        index.addClass(elements.getBinaryName(service.type()).toString());
      }
    }
  }

  /** Reports a mistake of the build, which has no place in the source. */
  private void report(ServiceMistake mistake, String message) {
    processingEnv.getMessager().printMessage(mistake.kind(), message + " [" + mistake.code() + "]");
  }
}
