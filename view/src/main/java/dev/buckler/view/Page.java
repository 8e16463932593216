package dev.buckler.view;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a {@link View} the page of its view model, and of that view model's subclasses that have
 * none of their own. The processor registers it, and its constructor is injected from the page's
 * scope.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Page {}
