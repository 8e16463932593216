/** Layered settings, read by key or bound to records. */
package dev.buckler.host.settings;
