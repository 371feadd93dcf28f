package org.isowatch.app.service;

import org.isowatch.app.demo.DemoFleet;

/**
 * Three simulated buildings and their earthquake. The service does not use it.
 *
 * @deprecated use {@link DemoFleet}
 */
@Deprecated
public final class Demo extends DemoFleet {
  private Demo(String kafkaAddress) {
    super(kafkaAddress);
  }

  public static Demo start(String kafkaAddress) {
    return new Demo(kafkaAddress);
  }
}
