package dev.buckler.host.platform;

import dev.buckler.host.internal.platform.Links;
import java.net.URI;
import java.util.concurrent.CompletionStage;

/**
 * Opens web, mail and telephone links in the program that the user chose for them. The link is
 * passed as one argument and never through a shell. It may be used on any thread and never blocks.
 */
public interface LinkLauncher {
  /**
   * Opens an {@code http}, {@code https}, {@code mailto} or {@code tel} link.
   *
   * @return completes on a background thread once the system has taken the link, or fails with an
   *     {@link java.io.IOException} if no program could
   * @throws IllegalArgumentException for any other kind of link, since it might run a program
   */
  CompletionStage<Void> open(URI link);

  /** Opens a new mail. The three texts may hold any characters; an empty one is left out. */
  default CompletionStage<Void> mail(String address, String subject, String body) {
    return open(Links.mail(address, subject, body));
  }

  /**
   * Opens the dialler with a number as people write it, such as {@code +1 (202) 555-0143 x12}.
   *
   * @throws IllegalArgumentException if the text is not a telephone number
   */
  default CompletionStage<Void> call(String number) {
    return open(Links.telephone(number));
  }
}
