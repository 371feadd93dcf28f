package org.isowatch.dashboard.api;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.file.AsyncFile;
import io.vertx.core.file.FileSystem;
import io.vertx.core.file.OpenOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.isowatch.dashboard.access.ApiCall;
import org.isowatch.dashboard.http.HttpError;

/** A request's body as a file, in a folder that lasts only while the file is used. */
final class UploadedFile {
  private static final long LARGEST = 100_000_000;
  private static final String TOO_LARGE =
      "The file is larger than 100 MB. Assess it with 'isowatch assess'.";

  /** A sender that stalls must not keep the others from uploading. */
  private static final Duration TIMEOUT = Duration.ofMinutes(5);

  private UploadedFile() {}

  /** The file's own name, as that of a one-channel file names its channel. */
  static String nameFrom(ApiCall call) {
    String name = Objects.requireNonNullElse(call.query("name"), "record");
    if (!name.matches("[^./\\\\\\p{Cntrl}][^/\\\\\\p{Cntrl}]{0,119}")) {
      throw new HttpError(
          400,
          "'name' must be a file's name of up to 120 letters, with no folder and no leading dot.");
    }
    return name;
  }

  /** Reads a paused request, and hands the file to a function that may block. */
  static <T> Future<T> receive(RoutingContext request, String name, Function<Path, T> use) {
    Vertx vertx = request.vertx();
    FileSystem files = vertx.fileSystem();
    return files
        .createTempDirectory("isowatch-upload")
        .compose(
            folder ->
                Future.succeededFuture()
                    .compose(nothing -> save(request, Path.of(folder, name)))
                    .compose(path -> vertx.executeBlocking(() -> use.apply(path), false))
                    .eventually(() -> files.deleteRecursive(folder)));
  }

  private static Future<Path> save(RoutingContext request, Path path) {
    Future<AsyncFile> opened =
        request.vertx().fileSystem().open(path.toString(), new OpenOptions());
    return opened.compose(file -> copy(request.request(), file).eventually(file::close)).map(path);
  }

  private static Future<Void> copy(HttpServerRequest body, AsyncFile file) {
    if (body.isEnded()) {
      return Future.succeededFuture();
    }
    Promise<Void> done = Promise.promise();
    file.exceptionHandler(done::tryFail).drainHandler(drained -> body.resume());
    body.exceptionHandler(done::tryFail)
        .endHandler(done::tryComplete)
        .handler(
            chunk -> {
              if (body.bytesRead() > LARGEST) {
                done.tryFail(new HttpError(413, TOO_LARGE));
              } else if (!done.future().isComplete()) {
                file.write(chunk).onFailure(done::tryFail);
                if (file.writeQueueFull()) {
                  body.pause();
                }
              }
            });
    body.resume();
    return done.future().timeout(TIMEOUT.toSeconds(), TimeUnit.SECONDS);
  }
}
