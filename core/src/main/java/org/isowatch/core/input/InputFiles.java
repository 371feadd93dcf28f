package org.isowatch.core.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The one place where users' files are read and their text is decoded. */
public final class InputFiles {
  /** Decoding holds the bytes, their characters and the text. */
  private static final long MEMORY_PER_TEXT_BYTE = 4;

  private static final int CHUNK = 1 << 16;
  private static final int SNIFFED_BYTES = 4096;

  private static final Charset WINDOWS_1251 = Charset.forName("windows-1251");

  /** Another code page read as Windows-1251 gives rare letters, or Cyrillic inside Latin words. */
  private static final Pattern NOT_RUSSIAN =
      Pattern.compile(
          "[^\\p{ASCII}А-яЁё№°«»–—·µ±“”„‘’…§©\\u00A0]|[A-Za-z]{2}[А-я]|[A-Za-z][А-я][A-Za-z]");

  private InputFiles() {}

  public static byte[] bytes(Path file) {
    try {
      if (!Files.isRegularFile(file)) {
        // A pipe has no size to check.
        try (InputStream stream = Files.newInputStream(file)) {
          return bytes(file.toString(), stream, Limits.memory());
        }
      }
      Limits.requireFileSize(file.toString(), Files.size(file));
      return Files.readAllBytes(file);
    } catch (IOException failure) {
      throw InputException.of(file, failure);
    }
  }

  /**
   * The rest of a stream of unknown length, within the limit on a file's size.
   *
   * @param memory bytes of heap that may be used
   */
  public static byte[] bytes(String name, InputStream stream, long memory) throws IOException {
    List<byte[]> chunks = new ArrayList<>();
    long size = 0;
    for (byte[] chunk = stream.readNBytes(CHUNK);
        chunk.length > 0;
        chunk = stream.readNBytes(CHUNK)) {
      chunks.add(chunk);
      size += chunk.length;
      Limits.requireFileSize(name, size);
      if (2 * size > memory) {
        throw Limits.outOfMemory(name);
      }
    }
    ByteBuffer whole = ByteBuffer.allocate((int) size);
    chunks.forEach(whole::put);
    return whole.array();
  }

  /** Whether the bytes start as text does, in any of the encodings that are read. */
  public static boolean isText(byte[] bytes) {
    int end = Math.min(bytes.length, SNIFFED_BYTES);
    // A text whose writer lost power ends in zeros, and must be reported as damaged.
    while (end > 0 && bytes[end - 1] == 0) {
      end--;
    }
    return end > 0 && new String(bytes, 0, end, charsetOf(bytes)).indexOf('\0') < 0;
  }

  public static String text(Path file) {
    return decode(file.toString(), bytes(file));
  }

  /** Decodes UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1251. */
  public static String decode(String file, byte[] bytes) {
    return tidy(file, unicode(file, bytes).orElseGet(() -> russian(file, bytes)));
  }

  /** As {@link #decode}, for a format in which only ASCII matters, whatever its remarks are in. */
  public static String decodeAnyCodePage(String file, byte[] bytes) {
    return tidy(
        file, unicode(file, bytes).orElseGet(() -> new String(bytes, StandardCharsets.ISO_8859_1)));
  }

  private static String tidy(String file, String text) {
    if (text.indexOf('\0') >= 0) {
      throw new InputException(file + ": not a text file, nor in a format that isowatch reads");
    }
    int start = text.startsWith("\uFEFF") ? 1 : 0;
    int end = text.length();
    // DOS ends a file with this character, and old agency files fill their last block with it.
    while (end > start && text.charAt(end - 1) == '\u001A') {
      end--;
    }
    return text.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
  }

  private static Optional<String> unicode(String file, byte[] bytes) {
    Limits.requireMemory(file, MEMORY_PER_TEXT_BYTE * bytes.length);
    Charset charset = charsetOf(bytes);
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException notUnicode) {
      return charset.equals(UTF_8) ? Optional.empty() : Optional.of(new String(bytes, charset));
    }
  }

  /** UTF-16 shows by its mark, or by the high bytes of Latin (0) and Cyrillic (4) letters. */
  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    int mark = ((bytes[0] & 0xFF) << 8) | (bytes[1] & 0xFF);
    if (mark == 0xFFFE || (bytes[0] != 0 && (bytes[1] == 0 || bytes[1] == 4))) {
      return StandardCharsets.UTF_16LE;
    }
    if (mark == 0xFEFF || ((bytes[0] == 0 || bytes[0] == 4) && bytes[1] != 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return UTF_8;
  }

  private static String russian(String file, byte[] bytes) {
    String text = new String(bytes, WINDOWS_1251);
    Matcher foreign = NOT_RUSSIAN.matcher(text);
    if (text.indexOf('\0') < 0 && foreign.find()) {
      long before =
          text.chars().limit(foreign.start()).filter(character -> character == '\n').count();
      throw InputException.at(
          file,
          (int) before + 1,
          "the text is neither UTF-8 nor Russian in Windows-1251. Save it as UTF-8.");
    }
    return text;
  }
}
