package dev.buckler.processor.template;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Fails the build where a selector that ends with {@code exhaustive()} misses a case. It needs no
 * annotation, which could be forgotten: it reads each class once javac has worked out its types.
 */
public final class SelectorProcessor extends AbstractProcessor {
  /** Called by the compiler. */
  public SelectorProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    JavacTask task;
    try {
      task = JavacTask.instance(environment);
    } catch (IllegalArgumentException notJavac) {
      return; // the selector still checks itself when it is created
    }
    Trees trees = Trees.instance(environment);
    var check = new CoverageCheck(trees, environment.getTypeUtils());
    task.addTaskListener(
        new TaskListener() {
          @Override
          public void finished(TaskEvent event) {
            if (event.getKind() == TaskEvent.Kind.ANALYZE && event.getTypeElement() != null) {
              TreePath type = trees.getPath(event.getTypeElement());
              if (type != null) {
                check.scan(type, null);
              }
            }
          }
        });
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return false;
  }
}
