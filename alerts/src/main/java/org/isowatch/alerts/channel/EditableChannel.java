package org.isowatch.alerts.channel;

import java.util.Optional;

/** A delivery channel whose messages can be changed after they were sent. */
public interface EditableChannel extends Channel {
  /** Sends one message, and returns the handle by which to edit it, if the other side gave one. */
  Optional<String> sendEditable(Message message) throws Undelivered, InterruptedException;

  /** Replaces the text of a message. It is refused if the message has been deleted. */
  void edit(String handle, Message message) throws Undelivered, InterruptedException;
}
