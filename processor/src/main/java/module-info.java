import org.jspecify.annotations.NullMarked;

/** Buckler's annotation processors. They run inside the compiler and export nothing. */
@NullMarked
@SuppressWarnings("requires-automatic") // JavaPoet names its module in its manifest.
module dev.buckler.processor {
  requires com.palantir.javapoet;
  requires java.compiler;
  requires java.xml;
  requires jdk.compiler;
  requires transitive org.jspecify;

  provides javax.annotation.processing.Processor with
      dev.buckler.processor.template.SelectorProcessor,
      dev.buckler.processor.inject.ServiceProcessor,
      dev.buckler.processor.layout.LayoutProcessor;
}
