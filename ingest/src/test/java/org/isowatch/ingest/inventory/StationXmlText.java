package org.isowatch.ingest.inventory;

/** Writes StationXML for station KR.HOSP, one channel a line from line 3. */
public final class StationXmlText {
  private StationXmlText() {}

  public static String of(String... channels) {
    return "<?xml version='1.0' encoding='UTF-8'?>\n"
        + "<FDSNStationXML xmlns='http://www.fdsn.org/xml/station/1'><Source>t</Source><Network code='KR'><Station code='HOSP'>\n"
        + String.join("\n", channels)
        + "\n</Station></Network></FDSNStationXML>\n";
  }

  public static String channel(String code, double azimuth, double dip, double gain, String unit) {
    return "<Channel code='%s' locationCode='00'><Azimuth>%s</Azimuth><Dip>%s</Dip><Response><InstrumentSensitivity><Value>%s</Value><InputUnits><Name>%s</Name></InputUnits><OutputUnits><Name>COUNTS</Name></OutputUnits></InstrumentSensitivity><Stage><StageGain><Value>7</Value></StageGain></Stage></Response></Channel>"
        .formatted(code, azimuth, dip, gain, unit);
  }

  public static String dated(String channel, String attributes) {
    return channel.replace("<Channel ", "<Channel " + attributes + " ");
  }
}
