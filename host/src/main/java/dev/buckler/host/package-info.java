/** Builds an application from settings and registrations, and starts and stops it. */
package dev.buckler.host;
