package org.isowatch.core.access;

import java.text.Normalizer;
import java.util.Collections;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.isowatch.core.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A user or an API token, and what it may do.
 *
 * @param name in small letters
 * @param buildings the only buildings that it may see, or null for all
 */
public record Account(String name, Role role, @Nullable Set<String> buildings) {
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._@-]{0,63}");
  private static final Pattern BUILDING_ID = Pattern.compile("[a-z0-9][a-z0-9-]{0,62}");

  public Account {
    name = nameOf(name);
    if (!NAME.matcher(name).matches()) {
      throw new InputException(
          "the name '%s' must be at most 64 letters, digits and . _ @ -, and start with a letter or digit."
              .formatted(name));
    }
    if (buildings != null) {
      if (role == Role.ADMIN) {
        throw new InputException(
            "an admin reads the audit log of every building, and cannot be limited to some. Choose operator or viewer.");
      }
      for (String building : buildings) {
        if (!BUILDING_ID.matcher(building).matches()) {
          throw new InputException(
              "'%s' is not a building's id. Give the 'id' of its building file, one at a time."
                  .formatted(building));
        }
      }
      buildings = Collections.unmodifiableSet(new TreeSet<>(buildings));
    }
  }

  /** A name as it is stored. Phones add a capital and a blank to what is typed. */
  public static String nameOf(String typed) {
    return Normalizer.normalize(typed.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }
}
