package dev.buckler.inject;

import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Turns reflected types into keys. The processor's {@code KeyCode} follows the same rules. */
final class ReflectedKeys {
  private ReflectedKeys() {}

  static Class<?> wrapper(Class<?> primitive) {
    return MethodType.methodType(primitive).wrap().returnType();
  }

  static Key<?> of(Type type, Map<Type, Key<?>> variables) {
    if (type instanceof Class<?> plain) {
      return Key.of(plain);
    }
    if (type instanceof ParameterizedType generic) {
      List<Key<?>> arguments = new ArrayList<>();
      for (Type argument : generic.getActualTypeArguments()) {
        arguments.add(of(argument, variables));
      }
      return new Key<>((Class<?>) generic.getRawType(), arguments, null, null);
    }
    if (type instanceof WildcardType wildcard) {
      Type[] lower = wildcard.getLowerBounds();
      Type bound = lower.length > 0 ? lower[0] : wildcard.getUpperBounds()[0];
      return bound.equals(Object.class) ? Key.WILDCARD : of(bound, variables);
    }
    if (type instanceof GenericArrayType array) {
      Class<?> element = of(array.getGenericComponentType(), variables).rawType();
      return Key.of(element == void.class ? Object[].class : element.arrayType());
    }
    Key<?> known = variables.get(type);
    if (known == null) {
      throw new IllegalArgumentException(
          "A key cannot hold the type variable " + type + ", which is erased. Use Key.generic.");
    }
    return known;
  }
}
