/**
 * The container: register in {@link dev.buckler.inject.Services}, build a {@link
 * dev.buckler.inject.Container}, and open a {@link dev.buckler.inject.Scope} for each page or unit
 * of work.
 */
package dev.buckler.inject;
