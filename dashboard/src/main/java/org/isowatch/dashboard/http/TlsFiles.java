package org.isowatch.dashboard.http;

import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.impl.KeyStoreHelper;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.InputFiles;

/** The server's certificate chain and private key, as PEM files. */
public record TlsFiles(Path certificate, Path key) {

  /** What the files hold now. Equal for as long as they do not change. */
  PemKeyCertOptions read() {
    return new PemKeyCertOptions()
        .setCertValue(Buffer.buffer(InputFiles.text(certificate)))
        .setKeyValue(Buffer.buffer(InputFiles.text(key)));
  }

  /** A key that does not fit would otherwise show only as handshakes that fail. */
  PemKeyCertOptions checked(PemKeyCertOptions content, Vertx vertx) {
    boolean fits;
    try {
      KeyStore store = content.loadKeyStore(vertx);
      String alias = store.aliases().nextElement();
      fits =
          arePair(
              (PrivateKey) store.getKey(alias, KeyStoreHelper.DUMMY_PASSWORD.toCharArray()),
              store.getCertificate(alias).getPublicKey());
    } catch (Exception unreadable) {
      // The cause is left out, as a parser may quote the key.
      throw new InputException(
          "%s and %s: these must be a PEM certificate chain and its RSA or EC private key, without a passphrase."
              .formatted(certificate, key));
    }
    if (!fits) {
      throw new InputException(
          key + ": this is not the key of the first certificate in " + certificate + ".");
    }
    return content;
  }

  private static boolean arePair(PrivateKey secret, PublicKey published)
      throws GeneralSecurityException {
    Signature signature =
        Signature.getInstance(
            secret.getAlgorithm().equals("RSA") ? "SHA256withRSA" : "SHA256withECDSA");
    signature.initSign(secret);
    byte[] signed = signature.sign();
    signature.initVerify(published);
    return signature.verify(signed);
  }
}
