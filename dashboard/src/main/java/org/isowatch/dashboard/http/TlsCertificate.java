package org.isowatch.dashboard.http;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.ServerSSLOptions;
import java.util.Objects;
import java.util.Set;
import org.isowatch.core.input.InputException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The certificate in force. One that is renewed on disk is taken up without a restart. */
public final class TlsCertificate {
  private static final Logger LOG = LoggerFactory.getLogger(TlsCertificate.class);
  private static final Set<String> PROTOCOLS = Set.of("TLSv1.2", "TLSv1.3");

  private final TlsFiles files;
  private final Vertx vertx;
  private volatile PemKeyCertOptions inForce;
  private volatile @Nullable String lastWarning;

  public TlsCertificate(TlsFiles files, Vertx vertx) {
    this.files = files;
    this.vertx = vertx;
    this.inForce = files.checked(files.read(), vertx);
  }

  public void applyTo(HttpServerOptions options) {
    options
        .setSsl(true)
        .setUseAlpn(false)
        .setEnabledSecureTransportProtocols(PROTOCOLS)
        .setKeyCertOptions(inForce);
  }

  /** May block. Files that cannot be used are reported once, and the last good ones stay. */
  public void renewIn(HttpServer server) {
    try {
      PemKeyCertOptions found = files.read();
      if (!found.equals(inForce)) {
        inForce = files.checked(found, vertx);
        ServerSSLOptions renewed = new ServerSSLOptions().setKeyCertOptions(found);
        server
            .updateSSLOptions(renewed.setEnabledSecureTransportProtocols(PROTOCOLS))
            .onFailure(failure -> LOG.warn("{} could not be put in force", files.certificate()));
      }
      lastWarning = null;
    } catch (InputException unusable) {
      if (!Objects.equals(unusable.getMessage(), lastWarning)) {
        lastWarning = unusable.getMessage();
        LOG.warn("The certificate in force stays. {}", lastWarning);
      }
    }
  }
}
