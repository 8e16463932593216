package dev.buckler.host.settings;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The value of an options record's component when no layer sets it. Without a default a component
 * is required, unless it is an {@code Optional}, a collection or a record.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Default {
  /** The value as a settings file would give it; for a list or set, one text for each item. */
  String[] value();
}
