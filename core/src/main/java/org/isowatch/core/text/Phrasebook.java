package org.isowatch.core.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.Map;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;

/** The sentences of one properties file, in one language. */
public final class Phrasebook {
  private final ResourceBundle sentences;
  private final Map<String, MessageFormat> formats = new ConcurrentHashMap<>();

  private Phrasebook(ResourceBundle sentences) {
    this.sentences = sentences;
  }

  /** Reads {@code sentences_CODE.properties} from beside a class. */
  public static Phrasebook beside(Class<?> owner, String languageCode) {
    try (InputStream file =
        owner.getResourceAsStream("sentences_" + languageCode + ".properties")) {
      return new Phrasebook(new PropertyResourceBundle(requireNonNull(file)));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  /** The sentence of that key, with {0}, {1} and so on filled in. */
  public String say(String key, String... parts) {
    MessageFormat format =
        formats.computeIfAbsent(
            key, missing -> new MessageFormat(sentences.getString(key), Locale.ROOT));
    synchronized (format) {
      return format.format(parts);
    }
  }
}
