/** What the operating system offers. Each service is an interface that a test can replace. */
package dev.buckler.host.platform;
