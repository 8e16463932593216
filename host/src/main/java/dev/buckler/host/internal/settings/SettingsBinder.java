package dev.buckler.host.internal.settings;

import dev.buckler.host.settings.Default;
import dev.buckler.host.settings.Origin;
import dev.buckler.host.settings.SettingsException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns a part of the settings tree into a value of a Java type. It goes on after a problem, so
 * that one report has them all; a step that found one returns null.
 */
final class SettingsBinder {
  private final RecordAccess access;
  private final List<String> problems = new ArrayList<>();
  private final Set<Class<?>> absentRecords = new HashSet<>();

  private SettingsBinder(RecordAccess access) {
    this.access = access;
  }

  /**
   * Binds the settings at a key.
   *
   * @throws SettingsException with everything that does not fit
   */
  static <T> T bind(Setting root, String key, Class<T> type, RecordAccess access) {
    var binder = new SettingsBinder(access);
    Object value = binder.value(root.find(key), key, type);
    if (value == null || !binder.problems.isEmpty()) {
      throw new SettingsException(binder.problems);
    }
    return type.cast(value);
  }

  private @Nullable Object value(@Nullable Setting setting, String key, Type type) {
    if (type instanceof Class<?> plain) {
      String expectation = Scalars.expectation(plain);
      if (expectation != null) {
        return scalar(setting, key, plain, expectation);
      } else if (plain.isRecord()) {
        return record(setting, key, plain);
      }
    } else if (type instanceof ParameterizedType generic) {
      Type raw = generic.getRawType();
      Type[] arguments = generic.getActualTypeArguments();
      if (raw.equals(Optional.class)) {
        boolean absent =
            setting == null || (isBlank(setting) && !arguments[0].equals(String.class));
        return Optional.ofNullable(absent ? null : value(setting, key, arguments[0]));
      } else if (raw.equals(List.class)) {
        return Collections.unmodifiableList(items(setting, key, arguments[0]));
      } else if (raw.equals(Set.class)) {
        return Collections.unmodifiableSet(new LinkedHashSet<>(items(setting, key, arguments[0])));
      } else if (raw.equals(Map.class)) {
        return Collections.unmodifiableMap(entries(setting, key, arguments[0], arguments[1]));
      }
    }
    problems.add(
        key
            + " has the type "
            + type.getTypeName()
            + ", which settings cannot fill. Use a text, number, enum, record, List, Set, Map or"
            + " Optional.");
    return null;
  }

  private @Nullable Object scalar(
      @Nullable Setting setting, String key, Class<?> type, String expectation) {
    if (setting == null) {
      problems.add(key + " is not set. Set it to " + expectation + ".");
      return null;
    }
    String text = setting.text();
    Object value = text == null ? null : Scalars.read(text, type);
    if (value == null) {
      misfit(setting, key, expectation);
    }
    return value;
  }

  private List<Object> items(@Nullable Setting setting, String key, Type itemType) {
    var items = new ArrayList<Object>();
    if (setting == null || isBlank(setting)) {
      return items;
    }
    if (!setting.hasOnlyIndexes() && (setting.text() != null || !setting.children().isEmpty())) {
      misfit(setting, key, "a list: [ ] in a file, or the keys " + key + ":0, " + key + ":1");
      return items;
    }
    // Padded, so that 10 sorts after 9, and with the name, so that 01 does not displace 1.
    var inOrder = new TreeMap<String, Setting>();
    for (Setting item : setting.entries()) {
      inOrder.put(Integer.toString(1_000_000_000 + item.index()).concat(item.name()), item);
    }
    for (Setting item : inOrder.values()) {
      items.add(value(item, Setting.join(key, item.name()), itemType));
    }
    return items;
  }

  private Map<Object, Object> entries(
      @Nullable Setting setting, String key, Type keyType, Type valueType) {
    Map<Object, Object> entries =
        keyType.equals(String.class) ? new TreeMap<>(new IgnoringCase()) : new LinkedHashMap<>();
    if (setting != null && isSection(setting, key)) {
      for (Setting entry : setting.entries()) {
        String entryKey = Setting.join(key, entry.name());
        Object name = value(text(entry.name(), entry.origin()), entryKey, keyType);
        Object value = value(entry, entryKey, valueType);
        if (name != null && value != null) {
          entries.put(name, value);
        }
      }
    }
    return entries;
  }

  private @Nullable Object record(@Nullable Setting setting, String key, Class<?> type) {
    if (setting == null && !absentRecords.add(type)) {
      problems.add(key + " would hold " + type.getSimpleName() + " without end. Make it Optional.");
      return null;
    }
    if (setting != null && !isSection(setting, key)) {
      return null;
    }
    int problemsBefore = problems.size();
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] parameters = new Class<?>[components.length];
    Object[] values = new Object[components.length];
    for (int i = 0; i < components.length; i++) {
      parameters[i] = components[i].getType();
      Object value = component(setting, key, components[i]);
      if (value != null) {
        values[i] = value;
      }
    }
    absentRecords.remove(type);
    try {
      return problems.size() > problemsBefore ? null : access.create(type, parameters, values);
    } catch (InvocationTargetException e) {
      refused(setting, key, type, e.getTargetException());
    } catch (ReflectiveOperationException e) {
      problems.add("Cannot create " + type.getName() + " for " + key + ": " + e.getMessage());
    }
    return null;
  }

  private @Nullable Object component(
      @Nullable Setting section, String sectionKey, RecordComponent component) {
    String name = component.getName();
    Setting setting = section == null ? null : member(section, name);
    String key = Setting.join(sectionKey, setting != null ? setting.name() : capitalised(name));
    return value(setting != null ? setting : defaultOf(component), key, component.getGenericType());
  }

  /** Layers may spell one name in several ways; the latest layer wins, as for equal spellings. */
  private static @Nullable Setting member(Setting section, String name) {
    String wanted = Setting.loosely(name);
    Setting found = null;
    for (Setting candidate : section.entries()) {
      if (Setting.loosely(candidate.name()).equals(wanted)) {
        if (found == null) {
          found = candidate;
        } else {
          boolean isLater = candidate.layer().compareTo(found.layer()) >= 0;
          found = isLater ? found.overlaidBy(candidate) : candidate.overlaidBy(found);
        }
      }
    }
    return found;
  }

  private static @Nullable Setting defaultOf(RecordComponent component) {
    Default fallback = component.getAnnotation(Default.class);
    if (fallback == null) {
      return null;
    }
    var origin = new Origin(Origin.Layer.DEFAULT, component.getDeclaringRecord().getSimpleName());
    String[] texts = fallback.value();
    if (texts.length == 1 && !Collection.class.isAssignableFrom(component.getType())) {
      return text(texts[0], origin);
    }
    Setting list = new Setting("").reach(component.getName(), origin);
    for (int i = 0; i < texts.length; i++) {
      FlatLayers.put(list, Integer.toString(i), texts[i], origin);
    }
    return list;
  }

  private boolean isSection(Setting setting, String key) {
    boolean isText = setting.hasTextOverItsChildren();
    // A lone variable such as HOME or USER is the system's, not an attempt at the section.
    boolean isStray = !key.contains(":") && setting.layer() == Origin.Layer.ENVIRONMENT_VARIABLE;
    if ((isText && !isStray) || setting.isArray()) {
      misfit(setting, key, "a section, with keys inside { }");
      return false;
    }
    return true;
  }

  private void misfit(Setting setting, String key, String expectation) {
    String text = setting.text();
    String shape = setting.isArray() ? "a list" : "a section";
    String found = text != null ? Secrets.quote(key, text) : shape;
    problems.add(
        key + " is " + found + ", from " + setting.origin() + ". Expected " + expectation + ".");
  }

  private void refused(@Nullable Setting setting, String key, Class<?> type, Throwable refusal) {
    String reason = refusal.getMessage() != null ? refusal.getMessage() : refusal.toString();
    var problem = new StringBuilder(key);
    problem.append(" is refused by ").append(type.getSimpleName()).append(": ");
    problem.append(Secrets.scrub(reason, key, setting));
    if (setting != null) {
      for (Setting member : setting.entries()) {
        problem.append("\n  ").append(member.name()).append(" is from ").append(member.origin());
      }
    }
    problems.add(problem.toString());
  }

  private static boolean isBlank(Setting setting) {
    String text = setting.text();
    return text != null && text.isBlank() && setting.children().isEmpty();
  }

  private static Setting text(String text, @Nullable Origin origin) {
    var setting = new Setting("");
    setting.setText(text, origin);
    return setting;
  }

  private static String capitalised(String name) {
    return String.valueOf(Character.toUpperCase(name.charAt(0))).concat(name.substring(1));
  }

  /** Keys ignore case in a bound map too. */
  private static final class IgnoringCase implements Comparator<Object> {
    @Override
    public int compare(Object first, Object second) {
      return first.toString().compareToIgnoreCase(second.toString());
    }
  }
}
