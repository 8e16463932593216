/** What generated code calls. It is exported only for that: applications do not use it. */
package dev.buckler.view.generated;
