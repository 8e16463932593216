package dev.buckler.testkit;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javafx.scene.image.Image;
import javafx.scene.image.PixelReader;

/** Writes an image as a PNG file, which JavaFX can only do through AWT and Swing. */
final class Png {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;
  private static final byte BITS_PER_SAMPLE = 8;
  private static final byte RED_GREEN_BLUE_ALPHA = 6;

  private Png() {}

  static void write(Image image, Path file) throws IOException {
    int width = (int) image.getWidth();
    int height = (int) image.getHeight();
    var header = ByteBuffer.allocate(13).putInt(width).putInt(height);
    header.put(BITS_PER_SAMPLE).put(RED_GREEN_BLUE_ALPHA);
    Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
    try (var out = new DataOutputStream(Files.newOutputStream(file))) {
      out.writeLong(SIGNATURE);
      chunk(out, "IHDR", header.array());
      chunk(out, "IDAT", rows(image.getPixelReader(), width, height));
      chunk(out, "IEND", new byte[0]);
    }
  }

  private static byte[] rows(PixelReader pixels, int width, int height) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new DeflaterOutputStream(packed)) {
      for (int y = 0; y < height; y++) {
        var row = ByteBuffer.allocate(1 + 4 * width).put((byte) 0); // no filter
        for (int x = 0; x < width; x++) {
          row.putInt(Integer.rotateLeft(pixels.getArgb(x, y), 8));
        }
        out.write(row.array());
      }
    }
    return packed.toByteArray();
  }

  private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    var checksum = new CRC32();
    checksum.update(name);
    checksum.update(data);
    out.writeInt(data.length);
    out.write(name);
    out.write(data);
    out.writeInt((int) checksum.getValue());
  }
}
