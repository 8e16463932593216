package dev.buckler.compare;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;

/** Reads every property of an object. */
final class Getters {
  /** Stands for the value of a getter that throws. */
  record Threw(Class<?> failure) {}

  /** What differs between two equal objects: how far a background thread has come with an image. */
  private static final Set<String> UNSTEADY =
      Set.of("progress", "width", "height", "error", "exception", "pixelReader");

  private static final Pattern NAME = Pattern.compile("(?:get|is)(\\p{Lu})(.*)");

  private static final ClassValue<Map<String, Method>> BY_CLASS =
      new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
          Map<String, Method> getters = new TreeMap<>();
          for (Method method : type.getMethods()) {
            Matcher name = NAME.matcher(method.getName());
            if (name.matches()
                && method.getParameterCount() == 0
                && method.getReturnType() != void.class
                && method.getDeclaringClass() != Object.class
                && !Modifier.isStatic(method.getModifiers())
                && method.trySetAccessible()) {
              getters.put(name.group(1).toLowerCase(Locale.ROOT) + name.group(2), method);
            }
          }
          return getters;
        }
      };

  private Getters() {}

  static List<String> names(Object bean) {
    boolean loading = bean instanceof Image image && image.isBackgroundLoading();
    return BY_CLASS.get(bean.getClass()).keySet().stream()
        .filter(name -> !(loading && UNSTEADY.contains(name)))
        .toList();
  }

  static @Nullable Object read(Object bean, String name) {
    try {
      return Objects.requireNonNull(BY_CLASS.get(bean.getClass()).get(name)).invoke(bean);
    } catch (InvocationTargetException e) {
      return new Threw(e.getTargetException().getClass());
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("The getter was made accessible", e);
    }
  }
}
