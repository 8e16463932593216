package dev.buckler.processor.layout;

import dev.buckler.processor.diagnostic.Reporter;
import dev.buckler.processor.layout.emit.LayoutWriter;
import dev.buckler.processor.layout.plan.Plan;
import dev.buckler.processor.layout.problem.LayoutError;
import dev.buckler.processor.layout.problem.Mistake;
import dev.buckler.processor.layout.problem.Problems;
import dev.buckler.processor.layout.resolve.Hierarchies;
import dev.buckler.processor.layout.resolve.LayoutResolver;
import dev.buckler.processor.layout.resolve.ViewClass;
import dev.buckler.processor.layout.source.Resources;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/** Turns the FXML file that each {@code @Layout} names into a Java class. */
public final class LayoutProcessor extends AbstractProcessor {
  /** Views to compile. One with errors waits, since what it lacks may yet be generated. */
  private final Set<String> waiting = new LinkedHashSet<>();

  /** Creates the processor; the compiler calls this. */
  public LayoutProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of(ViewClass.LAYOUT);
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(Resources.OPTION);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      for (TypeElement view : ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation))) {
        waiting.add(view.getQualifiedName().toString());
      }
    }
    Hierarchies hierarchies = new Hierarchies();
    waiting.removeIf(name -> compile(name, hierarchies, round.processingOver()));
    return false;
  }

  /** Returns false to be asked again in the next round. */
  private boolean compile(String name, Hierarchies hierarchies, boolean lastRound) {
    TypeElement view = processingEnv.getElementUtils().getTypeElement(name);
    Problems problems = new Problems();
    try {
      Plan plan =
          problems.resultOf(
              null, () -> LayoutResolver.resolve(processingEnv, hierarchies, view, problems));
      if (problems.hasErrors() && !lastRound) {
        return false;
      }
      if (plan != null && !problems.hasErrors()) {
        problems.attempt(null, () -> write(plan));
      }
    } catch (RuntimeException bug) {
      StringWriter trace = new StringWriter();
      bug.printStackTrace(new PrintWriter(trace));
      problems.add(
          LayoutError.INTERNAL, null, "Buckler failed on this layout. Please report it: " + trace);
    }
    report(view, problems);
    return true;
  }

  private void write(Plan plan) {
    LayoutWriter layout = new LayoutWriter(plan);
    String source = layout.source();
    try (Writer out =
        processingEnv
            .getFiler()
            .createSourceFile(layout.qualifiedName(), plan.view())
            .openWriter()) {
      out.write(source);
    } catch (IOException e) {
      String fix =
          e instanceof FilerException ? " Rename the view, or the other class of that name." : "";
      throw new Mistake(
          LayoutError.CANNOT_WRITE,
          "Cannot write " + layout.qualifiedName() + ": " + e.getMessage() + "." + fix);
    }
  }

  private void report(TypeElement view, Problems problems) {
    Reporter reporter = new Reporter(processingEnv.getMessager());
    SuppressWarnings suppress = view.getAnnotation(SuppressWarnings.class);
    List<String> suppressed = suppress == null ? List.of() : List.of(suppress.value());
    for (Problems.Problem problem : problems.inReadingOrder()) {
      LayoutError error = problem.error();
      if (error.kind() == Diagnostic.Kind.ERROR || !suppressed.contains(error.code())) {
        reporter.report(error, view, problem.text());
      }
    }
  }
}
