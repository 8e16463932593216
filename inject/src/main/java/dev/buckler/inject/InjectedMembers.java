package dev.buckler.inject;

import jakarta.inject.Inject;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Finds by reflection what Jakarta Inject says is injected into a class, in its order. */
final class InjectedMembers {
  private InjectedMembers() {}

  /** A class with no annotation at all, such as {@code String}, is never created unasked. */
  static boolean asksForInjection(Class<?> type) {
    if (Modifier.isAbstract(type.getModifiers())) {
      return false;
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (constructor.isAnnotationPresent(Inject.class)) {
        return true;
      }
    }
    return !lifetimeAnnotations(type).isEmpty() || !of(type).isEmpty();
  }

  static List<Annotation> lifetimeAnnotations(Class<?> type) {
    return annotatedWith(jakarta.inject.Scope.class, type.getDeclaredAnnotations());
  }

  static List<Annotation> annotatedWith(Class<? extends Annotation> meta, Annotation[] all) {
    List<Annotation> found = new ArrayList<>();
    for (Annotation annotation : all) {
      if (annotation.annotationType().isAnnotationPresent(meta)) {
        found.add(annotation);
      }
    }
    return found;
  }

  /** Returns a superclass's members before its subclass's, and fields before methods. */
  static List<AccessibleObject> of(Class<?> type) {
    List<AccessibleObject> members = new ArrayList<>();
    List<Class<?>> subclasses = new ArrayList<>();
    for (Class<?> owner = type; owner != null && owner != Object.class; ) {
      List<AccessibleObject> own = new ArrayList<>();
      for (Field field : owner.getDeclaredFields()) {
        if (isInjected(field)) {
          own.add(field);
        }
      }
      List<Method> methods = new ArrayList<>();
      for (Method method : owner.getDeclaredMethods()) {
        if (isInjected(method) && !isOverridden(method, subclasses)) {
          methods.add(method);
        }
      }
      if (methods.size() > 1) {
        // Reflection gives methods in an order that changes from run to run.
        methods.sort(Comparator.comparing(Method::getName).thenComparing(Method::toString));
      }
      own.addAll(methods);
      members.addAll(0, own);
      subclasses.add(owner);
      owner = owner.getSuperclass();
    }
    return members;
  }

  private static <M extends AccessibleObject & Member> boolean isInjected(M member) {
    return member.isAnnotationPresent(Inject.class)
        && !member.isSynthetic()
        && !Modifier.isStatic(member.getModifiers());
  }

  private static boolean isOverridden(Method method, List<Class<?>> subclasses) {
    int modifiers = method.getModifiers();
    if (Modifier.isPrivate(modifiers)) {
      return false;
    }
    boolean everywhere = Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    String home = method.getDeclaringClass().getPackageName();
    for (Class<?> subclass : subclasses) {
      if ((everywhere || subclass.getPackageName().equals(home)) && declares(subclass, method)) {
        return true;
      }
    }
    return false;
  }

  /** Compares parameters as the subclass sees them, since a bridge method may override nothing. */
  private static boolean declares(Class<?> subclass, Method inherited) {
    for (Method method : subclass.getDeclaredMethods()) {
      if (!method.isSynthetic()
          && method.getName().equals(inherited.getName())
          && (Arrays.equals(method.getParameterTypes(), inherited.getParameterTypes())
              || Arrays.equals(
                  method.getParameterTypes(), TypeVariables.parametersIn(subclass, inherited)))) {
        return true;
      }
    }
    return false;
  }
}
