package org.isowatch.alerts.channel;

import static java.util.Objects.requireNonNull;

import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;
import org.jspecify.annotations.Nullable;

/** Plain-text mail by SMTP, with the headline as its subject. */
final class Email extends BuiltInChannel {

  private static final Map<String, Integer> USUAL_PORTS =
      Map.of("starttls", 587, "tls", 465, "none", 25);

  private final Session session;
  private final InternetAddress from;
  private final @Nullable Login login;

  Email(YamlMapping keys, Map<String, String> environment, Duration timeout) {
    super(ChannelKind.EMAIL);
    String security =
        keys.has("security")
            ? keys.get("security").oneOf(List.of("starttls", "tls", "none"))
            : "starttls";
    URI server =
        ServerAddresses.server(keys.get("server"), requireNonNull(USUAL_PORTS.get(security)));
    from = mailbox(keys.get("from"));
    login = Login.of(keys, environment);
    Properties settings = new Properties();
    BiConsumer<String, Object> set =
        (key, value) -> settings.setProperty("mail.smtp." + key, value.toString());
    set.accept("host", server.getHost());
    set.accept("port", server.getPort());
    // Else the library looks up this machine's name, which can take long when DNS is down.
    set.accept("localhost", domain());
    set.accept("auth", login != null);
    set.accept("ssl.enable", security.equals("tls"));
    set.accept("starttls.enable", security.equals("starttls"));
    set.accept("starttls.required", security.equals("starttls"));
    set.accept("ssl.checkserveridentity", true);
    set.accept("quitwait", false);
    Stream.of("connectiontimeout", "timeout", "writetimeout")
        .forEach(key -> set.accept(key, timeout.toMillis()));
    session = Session.getInstance(settings);
  }

  private static InternetAddress mailbox(YamlValue value) {
    if (!value.text().matches("[\\w.+'=-]+@[\\w-]+(\\.[\\w-]+)*")) {
      throw value.mistake("'" + value.key() + "' must be one address, as in duty@example.org.");
    }
    try {
      return new InternetAddress(value.text(), true);
    } catch (AddressException malformed) {
      throw value.mistake(
          "'" + value.key() + "' is not an address: " + malformed.getMessage() + ".");
    }
  }

  private String domain() {
    return from.getAddress().substring(from.getAddress().indexOf('@') + 1);
  }

  @Override
  public String address(YamlMapping recipient) {
    return mailbox(recipient.get("to")).getAddress();
  }

  @Override
  public void send(List<Message> messages) throws Undelivered {
    boolean taken = false;
    try (Transport transport = session.getTransport("smtp")) {
      MimeMessage mail = mailOf(messages.get(0));
      transport.connect(
          login == null ? null : login.user(), login == null ? null : login.password().reveal());
      transport.sendMessage(mail, mail.getAllRecipients());
      taken = true;
    } catch (MessagingException failure) {
      // A failure to say goodbye does not undo the delivery.
      if (!taken) {
        throw explain(failure);
      }
    }
  }

  private MimeMessage mailOf(Message message) throws MessagingException {
    MimeMessage mail =
        new MimeMessage(session) {
          @Override
          protected void updateMessageID() throws MessagingException {
            setHeader("Message-ID", "<" + message.id() + "@" + domain() + ">");
          }
        };
    mail.setFrom(from);
    mail.setRecipients(MimeMessage.RecipientType.TO, message.address());
    // A mail reader would decode "=?...?=" in a name as if it were our own encoding.
    mail.setSubject(message.headline().replace("=?", "= ?"), "UTF-8");
    mail.setHeader("Auto-Submitted", "auto-generated");
    mail.setText(message.text(), "UTF-8");
    mail.saveChanges();
    return mail;
  }

  private Undelivered explain(MessagingException failure) {
    if (failure instanceof AuthenticationFailedException) {
      return Undelivered.unreachable("the server refuses the user name or password");
    }
    Exception cause = Objects.requireNonNullElse(failure.getNextException(), failure);
    if (cause instanceof IOException) {
      return Undelivered.of(failure);
    }
    String reply = String.valueOf(cause.getMessage());
    String reason = login == null ? reply : login.password().hideIn(reply);
    return failure instanceof SendFailedException
        ? Undelivered.refused(reason)
        : Undelivered.unreachable(reason);
  }
}
