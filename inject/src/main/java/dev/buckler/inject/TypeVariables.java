package dev.buckler.inject;

import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.HashMap;
import java.util.Map;

/** Works out what the type parameters of a class and of its superclasses stand for. */
final class TypeVariables {
  private TypeVariables() {}

  static Map<Type, Key<?>> of(Class<?> type) {
    Map<Type, Key<?>> known = new HashMap<>();
    TypeVariable<?>[] own = type.getTypeParameters();
    for (int i = 0; i < own.length; i++) {
      known.put(own[i], Key.variable(i));
    }
    for (Class<?> child = type; child.getSuperclass() != null; child = child.getSuperclass()) {
      TypeVariable<?>[] parameters = child.getSuperclass().getTypeParameters();
      for (int i = 0; i < parameters.length; i++) {
        known.put(
            parameters[i],
            child.getGenericSuperclass() instanceof ParameterizedType parent
                ? ReflectedKeys.of(parent.getActualTypeArguments()[i], known)
                : Key.WILDCARD);
      }
    }
    return known;
  }

  /** Returns the parameter classes that an override of this method would have in the subclass. */
  static Class<?>[] parametersIn(Class<?> subclass, Method inherited) {
    Map<Type, Key<?>> known = of(subclass);
    Class<?>[] parameters = inherited.getParameterTypes();
    Type[] declared = inherited.getGenericParameterTypes();
    for (int i = 0; i < parameters.length; i++) {
      Key<?> actual = known.get(declared[i]);
      if (actual != null && actual.rawType() != void.class) {
        parameters[i] = actual.rawType();
      }
    }
    return parameters;
  }
}
