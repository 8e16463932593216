package dev.buckler.processor.inject;

import com.palantir.javapoet.CodeBlock;
import dev.buckler.processor.inject.Service.Need;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Writes keys as a catalogue lists them, by the rules of the container's {@code ReflectedKeys}. */
final class KeyCode {
  private final Types types;
  private final QualifierCode qualifiers;

  KeyCode(Elements elements, Types types) {
    this.types = types;
    qualifiers = new QualifierCode(elements);
  }

  CodeBlock keys(List<Need> needs, TypeElement owner) {
    return needs.stream().map(need -> key(need, owner)).collect(CodeBlock.joining(",$W"));
  }

  private CodeBlock key(Need need, TypeElement owner) {
    CodeBlock key = type(need.type(), owner);
    return need.qualifier().map(qualifier -> qualifiers.qualify(key, qualifier)).orElse(key);
  }

  private CodeBlock type(TypeMirror type, TypeElement owner) {
    if (type instanceof WildcardType wildcard) {
      TypeMirror bound =
          wildcard.getSuperBound() != null ? wildcard.getSuperBound() : wildcard.getExtendsBound();
      return bound == null || bound.toString().equals("java.lang.Object")
          ? CodeBlock.of("list.wildcard()")
          : type(bound, owner);
    }
    if (type instanceof TypeVariable variable) {
      return CodeBlock.of(
          "list.variable($L)", owner.getTypeParameters().indexOf(variable.asElement()));
    }
    if (type instanceof DeclaredType generic && !generic.getTypeArguments().isEmpty()) {
      return CodeBlock.of(
          "list.generic($T.class, $L)",
          types.erasure(type),
          generic.getTypeArguments().stream()
              .map(argument -> type(argument, owner))
              .collect(CodeBlock.joining(", ")));
    }
    return CodeBlock.of("$T.class", types.erasure(type));
  }
}
