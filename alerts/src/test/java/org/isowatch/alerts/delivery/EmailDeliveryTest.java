package org.isowatch.alerts.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.internet.MimeMessage;
import org.isowatch.core.testing.Clinic;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class EmailDeliveryTest extends DeliveryTestBase {
  private static final GreenMail SERVER =
      new GreenMail(new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP));

  @BeforeAll
  static void startServer() {
    SERVER.start();
    SERVER.setUser("isowatch@example.org", "isowatch", SECRET);
  }

  @AfterAll
  static void stopServer() {
    SERVER.stop();
  }

  private static String mail(String keys) {
    return """
        channels: [{name: mail, kind: email, server: '127.0.0.1:%d', from: isowatch@example.org, username: isowatch, %s}]
        recipients: [{name: duty, channel: mail, to: duty@example.org, language: ru}]
        """
        .formatted(SERVER.getSmtp().getPort(), keys);
  }

  @Test
  void mailArrivesWithItsHeadlineAsSubjectAndANameAddsNoHeader() throws Exception {
    building = Clinic.changed("name: Поликлиника", "name: \"Өмүр\\r\\nBcc: other@example.org\"");
    start(mail("security: none, password_env: SECRET"), shaking("a", 1, 1.1));
    awaitAllSent();
    assertThat(SERVER.getReceivedMessages()).hasSize(1);
    MimeMessage mail = SERVER.getReceivedMessages()[0];
    assertThat(mail.getSubject())
        .startsWith("ТРЕВОГА. Өмүр Bcc: other@example.org: ")
        .contains("110 %");
    assertThat(mail.getAllRecipients())
        .extracting(Object::toString)
        .containsExactly("duty@example.org");
    assertThat(mail.getContent().toString())
        .startsWith(mail.getSubject())
        .contains("/#/event/" + EVENT);
  }

  @Test
  void wrongPasswordIsNamedAndNotShown() {
    start(mail("security: none, password_env: TOKEN"), shaking("a", 1, 1.1));
    assertThat(awaitFailure().error())
        .isEqualTo("duty: the server refuses the user name or password");
  }

  @Test
  void serverWithoutEncryptionIsRefusedUnlessThatIsAskedFor() {
    start(mail("password_env: SECRET"), shaking("a", 1, 1.1));
    assertThat(awaitFailure().error()).contains("STARTTLS");
  }
}
