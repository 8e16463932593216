package dev.buckler.view.generated;

import dev.buckler.view.View;

/**
 * Ties a page to its view model. Generated code creates these; applications use {@code @Page}.
 *
 * @param viewModel the type that the page is a view of
 * @param page the class to get from the page's scope
 */
public record PageEntry(Class<?> viewModel, Class<? extends View<?>> page) {}
