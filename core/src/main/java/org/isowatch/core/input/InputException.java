package org.isowatch.core.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Input that cannot be used. The message names the place and the cause, and is fit to show. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A mistake on a line of a text file; lines count from 1. */
  public static InputException at(String file, int line, String cause) {
    return new InputException(file + ":" + line + ": " + cause);
  }

  /** Work on a folder that failed, with the very file if the failure names one. */
  public static InputException under(Path folder, IOException failure) {
    String file = failure instanceof FileSystemException about ? about.getFile() : null;
    return of(file == null ? folder : Path.of(file), failure);
  }

  /** A file that could not be read or written, with the system's reason in plain words. */
  public static InputException of(Path file, IOException failure) {
    String reason = failure.getMessage();
    if (failure instanceof NoSuchFileException) {
      reason = "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (failure instanceof FileAlreadyExistsException) {
      reason = "a file of that name already exists";
    } else if (failure instanceof FileSystemException refused && refused.getReason() != null) {
      reason = refused.getReason();
    }
    return new InputException(file + ": " + reason, failure);
  }
}
