package dev.buckler.inject;

import jakarta.inject.Named;
import java.lang.annotation.Annotation;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Identifies a service: a type, and at most one name or qualifier. Keys are immutable values.
 *
 * <p>Write {@code Key.of(Clock.class)}, or {@code new Key<Repository<Person>>() {}} for a generic
 * type. A primitive stands for its wrapper, and a bounded wildcard for its bound.
 *
 * @param <T> the service's type
 */
public class Key<T> {
  /** The type argument {@code ?}. */
  static final Key<?> WILDCARD = new Key<>(void.class, List.of(), null, null);

  private final Class<?> rawType;
  private final List<Key<?>> arguments;
  private final @Nullable String name;
  private final @Nullable String qualifier;

  /**
   * Captures the type argument of an anonymous subclass.
   *
   * @throws IllegalArgumentException if that is missing or holds a type variable
   */
  protected Key() {
    if (!(getClass().getGenericSuperclass() instanceof ParameterizedType captured)
        || captured.getRawType() != Key.class) {
      throw new IllegalArgumentException("Give the key a type: new Key<List<String>>() {}.");
    }
    Key<?> key = of(captured.getActualTypeArguments()[0]);
    rawType = key.rawType;
    arguments = key.arguments;
    name = null;
    qualifier = null;
  }

  Key(Class<?> rawType, List<Key<?>> arguments, @Nullable String name, @Nullable String qualifier) {
    this.rawType = rawType;
    this.arguments = arguments;
    this.name = name;
    this.qualifier = qualifier;
  }

  /** Returns the key of a class. */
  public static <T> Key<T> of(Class<T> type) {
    return new Key<>(
        type.isPrimitive() ? ReflectedKeys.wrapper(type) : type, List.of(), null, null);
  }

  /**
   * Returns the key of a reflected type.
   *
   * @throws IllegalArgumentException if it holds a type variable
   */
  public static Key<?> of(Type type) {
    return ReflectedKeys.of(type, Map.of());
  }

  /**
   * Returns the key of a generic type whose arguments are known only at run time. The compiler
   * cannot check that they match {@code T}.
   */
  public static <T> Key<T> generic(Class<? super T> rawType, Class<?>... arguments) {
    List<Key<?>> keys = new ArrayList<>(arguments.length);
    for (Class<?> argument : arguments) {
      keys.add(of(argument));
    }
    return new Key<>(rawType, keys, null, null);
  }

  /** Returns the key of this type under {@code @Named(name)}. */
  public final Key<T> named(String name) {
    return new Key<>(rawType, arguments, Objects.requireNonNull(name, "name"), null);
  }

  /**
   * Returns the key of this type under a qualifier, with any members at their defaults.
   *
   * @throws IllegalArgumentException if it is no qualifier, or a member has no default
   */
  public final Key<T> qualifiedBy(Class<? extends Annotation> qualifier) {
    return qualifier == Named.class ? named("") : withQualifier(QualifierText.of(qualifier));
  }

  /**
   * Returns the key of this type under a qualifier with these members.
   *
   * @throws IllegalArgumentException if it is no qualifier
   */
  public final Key<T> qualifiedBy(Annotation qualifier) {
    return qualifier instanceof Named named
        ? named(named.value())
        : withQualifier(QualifierText.of(qualifier));
  }

  /** Returns the type without its arguments. */
  public final Class<?> rawType() {
    return rawType;
  }

  /** Returns the name, if this key has one. */
  public final Optional<String> name() {
    return Optional.ofNullable(name);
  }

  final List<Key<?>> arguments() {
    return arguments;
  }

  final Key<T> withQualifier(String text) {
    return new Key<>(rawType, arguments, null, text);
  }

  final Key<T> qualifiedLike(Key<?> other) {
    return new Key<>(rawType, arguments, other.name, other.qualifier);
  }

  final boolean isQualified() {
    return name != null || qualifier != null;
  }

  final boolean isQualifiedLike(Key<?> other) {
    return Objects.equals(name, other.name) && Objects.equals(qualifier, other.qualifier);
  }

  final boolean isGiven() {
    return qualifier != null && qualifier.equals(Given.class.getName());
  }

  /** Tells whether the other key's type fits this one, where a raw type or {@code ?} takes any. */
  final boolean acceptsTypeOf(Key<?> other) {
    if (rawType == void.class || (rawType == other.rawType && arguments.isEmpty())) {
      return true;
    }
    if (rawType != other.rawType) {
      return false;
    }
    for (int i = 0; i < arguments.size(); i++) {
      Key<?> theirs = i < other.arguments.size() ? other.arguments.get(i) : WILDCARD;
      if (!arguments.get(i).acceptsTypeOf(theirs)) {
        return false;
      }
    }
    return true;
  }

  /** Stands for a class's type parameter: a wildcard that holds the parameter's position. */
  static Key<?> variable(int position) {
    return new Key<>(void.class, List.of(WILDCARD.named(Integer.toString(position))), null, null);
  }

  /** Fills a class's type parameters in from the key that the class was asked for by. */
  final Key<?> resolvedIn(Key<?> owner) {
    if (arguments.isEmpty()) {
      return this;
    }
    if (rawType == void.class) {
      int position = Integer.parseInt(arguments.get(0).name().orElseThrow());
      Key<?> actual = position < owner.arguments.size() ? owner.arguments.get(position) : WILDCARD;
      return actual.qualifiedLike(this);
    }
    List<Key<?>> resolved = new ArrayList<>(arguments.size());
    for (Key<?> argument : arguments) {
      resolved.add(argument.resolvedIn(owner));
    }
    return new Key<>(rawType, resolved, name, qualifier);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Key<?> key
        && rawType == key.rawType
        && isQualifiedLike(key)
        && (arguments.isEmpty() ? key.arguments.isEmpty() : arguments.equals(key.arguments));
  }

  @Override
  public final int hashCode() {
    int hash = rawType.hashCode() * 31 + Objects.hashCode(name != null ? name : qualifier);
    return arguments.isEmpty() ? hash : hash * 31 + arguments.hashCode();
  }

  /** Returns the key as it would be written in source, without packages. */
  @Override
  public final String toString() {
    if (rawType == void.class) {
      return "?";
    }
    var type = new StringJoiner(", ", "<", ">").setEmptyValue("");
    for (Key<?> argument : arguments) {
      type.add(argument.toString());
    }
    String prefix = name != null ? "@Named(\"" + name + "\") " : "";
    if (qualifier != null) {
      prefix = "@" + qualifier.replaceFirst("^[^(]*[.$]", "") + " ";
    }
    String simpleName = rawType.getSimpleName();
    return prefix + (simpleName.isEmpty() ? rawType.getName() : simpleName) + type;
  }
}
