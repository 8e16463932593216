package dev.buckler.inject;

import jakarta.inject.Qualifier;
import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * Writes a qualifier as text, so that generated code can name one without an annotation instance.
 * The processor's {@code QualifierCode} writes the same text.
 */
final class QualifierText {
  private QualifierText() {}

  static String of(Class<? extends Annotation> type) {
    requireQualifier(type);
    for (Method member : members(type).values()) {
      if (member.getDefaultValue() == null) {
        throw new IllegalArgumentException(
            "@%s needs a value for \"%s\". Pass an instance of the annotation instead."
                .formatted(type.getSimpleName(), member.getName()));
      }
    }
    return type.getName();
  }

  static String of(Annotation qualifier) {
    requireQualifier(qualifier.annotationType());
    return annotation(qualifier);
  }

  private static void requireQualifier(Class<? extends Annotation> type) {
    if (!type.isAnnotationPresent(Qualifier.class)) {
      throw new IllegalArgumentException(
          "@" + type.getSimpleName() + " is not a qualifier. Annotate it with @Qualifier.");
    }
  }

  private static Map<String, Method> members(Class<? extends Annotation> type) {
    Map<String, Method> members = new TreeMap<>();
    for (Method method : type.getDeclaredMethods()) {
      if (Modifier.isAbstract(method.getModifiers())) {
        members.put(method.getName(), method);
      }
    }
    return members;
  }

  private static String annotation(Annotation annotation) {
    var text = new StringJoiner(", ", "(", ")").setEmptyValue("");
    for (Method member : members(annotation.annotationType()).values()) {
      Object value = read(member, annotation);
      if (!Objects.deepEquals(value, member.getDefaultValue())) {
        text.add(member.getName() + "=" + value(value));
      }
    }
    return annotation.annotationType().getName().concat(text.toString());
  }

  private static Object read(Method member, Object annotation) {
    try {
      // Asking the proxy's handler needs no access to the annotation's package.
      if (Proxy.isProxyClass(annotation.getClass())) {
        return Proxy.getInvocationHandler(annotation).invoke(annotation, member, null);
      }
      member.trySetAccessible();
      return member.invoke(annotation);
    } catch (Throwable e) {
      throw new IllegalArgumentException("Cannot read " + member + ".", e);
    }
  }

  private static String value(Object value) {
    if (value instanceof Annotation nested) {
      return annotation(nested);
    }
    if (value instanceof Class<?> type) {
      return type.getCanonicalName();
    }
    if (value instanceof Enum<?> constant) {
      return constant.name();
    }
    if (value instanceof String text) {
      return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
    if (!value.getClass().isArray()) {
      return value.toString();
    }
    var elements = new StringJoiner(", ", "{", "}");
    for (int i = 0; i < Array.getLength(value); i++) {
      elements.add(value(Array.get(value, i)));
    }
    return elements.toString();
  }
}
