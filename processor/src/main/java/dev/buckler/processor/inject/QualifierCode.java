package dev.buckler.processor.inject;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;

/** Adds a qualifier to a key, in the text that the container's {@code QualifierText} writes. */
final class QualifierCode {
  private final Elements elements;

  QualifierCode(Elements elements) {
    this.elements = elements;
  }

  /** javac gives a constant or class that it cannot find yet as the string {@code <error>}. */
  static boolean isResolved(AnnotationMirror annotation) {
    return Hierarchy.isResolved(annotation.getAnnotationType())
        && annotation.getElementValues().values().stream()
            .noneMatch(value -> value.toString().equals("<error>"));
  }

  CodeBlock qualify(CodeBlock key, AnnotationMirror qualifier) {
    if (!Annotations.typeOf(qualifier).getQualifiedName().contentEquals("jakarta.inject.Named")) {
      return CodeBlock.of("list.qualified($L, $S)", key, annotation(qualifier));
    }
    Object name =
        qualifier.getElementValues().values().stream()
            .map(AnnotationValue::getValue)
            .findFirst()
            .orElse("");
    return CodeBlock.of("list.named($L, $S)", key, name);
  }

  private String annotation(AnnotationMirror annotation) {
    Map<String, String> members = new TreeMap<>();
    annotation
        .getElementValues()
        .forEach(
            (member, given) -> {
              AnnotationValue usual = member.getDefaultValue();
              if (usual == null || !value(usual).equals(value(given))) {
                members.put(member.getSimpleName().toString(), value(given));
              }
            });
    String name = elements.getBinaryName(Annotations.typeOf(annotation)).toString();
    return members.isEmpty()
        ? name
        : members.entrySet().stream()
            .map(member -> member.getKey() + "=" + member.getValue())
            .collect(Collectors.joining(", ", name + "(", ")"));
  }

  private String value(AnnotationValue holder) {
    Object value = holder.getValue();
    if (value instanceof AnnotationMirror nested) {
      return annotation(nested);
    }
    if (value instanceof TypeMirror type) {
      return TypeName.get(type).toString();
    }
    if (value instanceof VariableElement constant) {
      return constant.getSimpleName().toString();
    }
    if (value instanceof String text) {
      return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
    if (value instanceof List<?> array) {
      return array.stream()
          .map(element -> value((AnnotationValue) element))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return value.toString();
  }
}
