/** What the code that Buckler's processor generates calls. Applications do not use it. */
package dev.buckler.inject.generated;
