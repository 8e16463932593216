/** HTTP clients set up from settings. Start at {@link dev.buckler.http.HttpModule}. */
package dev.buckler.http;
