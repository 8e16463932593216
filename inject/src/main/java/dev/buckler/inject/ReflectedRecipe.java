package dev.buckler.inject;

import jakarta.inject.Inject;
import jakarta.inject.Qualifier;
import jakarta.inject.Singleton;
import java.lang.annotation.Annotation;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Constructs a class that has no generated code. */
final class ReflectedRecipe extends Recipe {
  private final Constructor<?> constructor;
  private final List<AccessibleObject> members;

  private ReflectedRecipe(Class<?> type) {
    super(type);
    constructor = constructorOf(type);
    members = InjectedMembers.of(type);
    lifetime = lifetimeOf(type);
    constructorArity = constructor.getParameterCount();
    Map<Type, Key<?>> variables = TypeVariables.of(type);
    List<Key<?>> keys = new ArrayList<>();
    addParameters(constructor, variables, keys);
    for (AccessibleObject member : members) {
      if (member instanceof Field field) {
        addField(field, variables, keys);
      } else {
        addParameters((Method) member, variables, keys);
      }
    }
    needs = keys.toArray(Node.NO_NEEDS);
  }

  /** Reads a class, or throws an {@link UnusableClassException}. */
  static Recipe of(Class<?> type) {
    if (Modifier.isAbstract(type.getModifiers()) || type.isEnum()) {
      throw new UnusableClassException(
          "it is " + (type.isInterface() ? "an interface" : "not a concrete class"),
          "Register it with to(...) or from(...).");
    }
    if (type.isMemberClass() && !Modifier.isStatic(type.getModifiers())) {
      throw new UnusableClassException("it is an inner class", "Make it static.");
    }
    return new ReflectedRecipe(type);
  }

  @Override
  Object make(Object[] values) throws Throwable {
    try {
      Object instance = constructor.newInstance(Arrays.copyOf(values, constructorArity));
      int next = constructorArity;
      for (AccessibleObject member : members) {
        if (member instanceof Method method) {
          int end = next + method.getParameterCount();
          method.invoke(instance, Arrays.copyOfRange(values, next, end));
          next = end;
        } else {
          ((Field) member).set(instance, values[next++]);
        }
      }
      return instance;
    } catch (InvocationTargetException e) {
      throw Objects.requireNonNullElse(e.getCause(), e);
    }
  }

  private static Constructor<?> constructorOf(Class<?> type) {
    Constructor<?>[] all = type.getDeclaredConstructors();
    Constructor<?> marked = null;
    Constructor<?> implied = null;
    for (Constructor<?> constructor : all) {
      if (constructor.isAnnotationPresent(Inject.class)) {
        if (marked != null) {
          throw new UnusableClassException(
              "it has more than one @Inject constructor", "Keep @Inject on one of them.");
        }
        marked = constructor;
      } else if ((all.length == 1 || constructor.getParameterCount() == 0)
          && !Modifier.isPrivate(constructor.getModifiers())) {
        implied = constructor;
      }
    }
    Constructor<?> chosen = marked != null ? marked : implied;
    if (chosen == null) {
      throw new UnusableClassException(
          "it has no constructor to inject", "Mark one with @Inject, or register a factory.");
    }
    return chosen;
  }

  private static @Nullable Lifetime lifetimeOf(Class<?> type) {
    List<Annotation> declared = InjectedMembers.lifetimeAnnotations(type);
    if (declared.isEmpty()) {
      return null;
    }
    if (declared.size() > 1) {
      throw new UnusableClassException("it has more than one lifetime", "Keep one of them.");
    }
    Annotation only = declared.get(0);
    if (only instanceof Singleton) {
      return Lifetime.SINGLETON;
    }
    if (only instanceof Scoped) {
      return Lifetime.SCOPED;
    }
    if (only instanceof Transient) {
      return Lifetime.TRANSIENT;
    }
    throw new UnusableClassException(
        "its lifetime @" + only.annotationType().getSimpleName() + " is unknown",
        "Use @Singleton, @Scoped or @Transient.");
  }

  private static void addField(Field field, Map<Type, Key<?>> variables, List<Key<?>> keys) {
    if (Modifier.isFinal(field.getModifiers())) {
      throw new UnusableClassException(
          "its injected field \"" + field.getName() + "\" is final",
          "Inject it through the constructor.");
    }
    open(field);
    keys.add(
        qualified(ReflectedKeys.of(field.getGenericType(), variables), field.getAnnotations()));
  }

  private static void addParameters(
      Executable executable, Map<Type, Key<?>> variables, List<Key<?>> keys) {
    if (executable.getTypeParameters().length > 0) {
      throw new UnusableClassException(
          "its injected \"" + executable.getName() + "\" declares type parameters", "Remove them.");
    }
    open(executable);
    for (Parameter parameter : executable.getParameters()) {
      Key<?> type = ReflectedKeys.of(parameter.getParameterizedType(), variables);
      keys.add(qualified(type, parameter.getAnnotations()));
    }
  }

  private static Key<?> qualified(Key<?> type, Annotation[] annotations) {
    List<Annotation> qualifiers = InjectedMembers.annotatedWith(Qualifier.class, annotations);
    if (qualifiers.size() > 1) {
      throw new UnusableClassException(
          "its dependency on " + type + " has more than one qualifier", "Keep one of them.");
    }
    return qualifiers.isEmpty() ? type : type.qualifiedBy(qualifiers.get(0));
  }

  private static <M extends AccessibleObject & Member> void open(M member) {
    if (!member.trySetAccessible()) {
      Class<?> owner = member.getDeclaringClass();
      throw new UnusableClassException(
          "it needs reflection, and " + owner.getModule() + " does not allow that",
          "Compile it with buckler-processor and inject no private member, or add \"opens %s to dev.buckler.inject;\"."
              .formatted(owner.getPackageName()));
    }
  }
}
