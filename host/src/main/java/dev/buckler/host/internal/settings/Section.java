package dev.buckler.host.internal.settings;

import dev.buckler.host.settings.Configuration;
import dev.buckler.host.settings.Origin;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The view of a settings tree from one of its keys. */
public final class Section implements Configuration {
  private final Setting root;
  private final String path;
  private final RecordAccess access;

  public Section(Setting root, String path, RecordAccess access) {
    this.root = root;
    this.path = path;
    this.access = access;
  }

  @Override
  public Optional<String> get(String key) {
    Setting setting = find(key);
    return Optional.ofNullable(setting == null ? null : setting.text());
  }

  @Override
  public <T> Optional<T> get(String key, Class<T> type) {
    if (find(key) == null) {
      return Optional.empty();
    }
    @SuppressWarnings("unchecked") // The T of int.class is Integer.
    Class<T> boxed = (Class<T>) MethodType.methodType(type).wrap().returnType();
    return Optional.of(SettingsBinder.bind(root, Setting.join(path, key), boxed, access));
  }

  @Override
  public Configuration section(String key) {
    return new Section(root, Setting.join(path, key), access);
  }

  @Override
  public List<String> keys() {
    Setting section = find("");
    var names = new ArrayList<String>();
    if (section != null) {
      for (Setting entry : section.entries()) {
        names.add(entry.name());
      }
    }
    return List.copyOf(names);
  }

  @Override
  public Optional<Origin> origin(String key) {
    Setting setting = find(key);
    return Optional.ofNullable(setting == null ? null : setting.origin());
  }

  private @Nullable Setting find(String key) {
    return root.find(Setting.join(path, key));
  }
}
