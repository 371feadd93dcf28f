package org.isowatch.core.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.util.Arrays;

/**
 * Writes NaN as null and reads null as NaN. Left to itself Jackson would read null as 0, and a
 * missing measurement would look like a building at rest.
 */
final class UnknownNumbers {
  private UnknownNumbers() {}

  static SimpleModule module() {
    return new SimpleModule()
        .addSerializer(double.class, new NumberWriter())
        .addSerializer(Double.class, new NumberWriter())
        .addSerializer(double[].class, new SeriesWriter())
        .addDeserializer(double.class, new NumberReader())
        .addDeserializer(double[].class, new SeriesReader());
  }

  private static final class NumberWriter extends JsonSerializer<Double> {
    @Override
    public void serialize(Double value, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      if (Double.isFinite(value)) {
        out.writeNumber(value);
      } else {
        out.writeNull();
      }
    }
  }

  /** Series are written to seven digits, which halves their size and exceeds their accuracy. */
  private static final class SeriesWriter extends JsonSerializer<double[]> {
    @Override
    public void serialize(double[] values, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      out.writeStartArray();
      for (double value : values) {
        if (Float.isFinite((float) value)) {
          out.writeNumber((float) value);
        } else {
          out.writeNull();
        }
      }
      out.writeEndArray();
    }
  }

  private static final class NumberReader extends JsonDeserializer<Double> {
    @Override
    public Double deserialize(JsonParser in, DeserializationContext context) throws IOException {
      return in.getDoubleValue();
    }

    @Override
    public Double getNullValue(DeserializationContext context) {
      return Double.NaN;
    }
  }

  private static final class SeriesReader extends JsonDeserializer<double[]> {
    @Override
    public double[] deserialize(JsonParser in, DeserializationContext context) throws IOException {
      double[] values = new double[8];
      int count = 0;
      while (in.nextToken() != JsonToken.END_ARRAY) {
        values = count < values.length ? values : Arrays.copyOf(values, 4 * count);
        values[count++] = in.hasToken(JsonToken.VALUE_NULL) ? Double.NaN : in.getDoubleValue();
      }
      return Arrays.copyOf(values, count);
    }
  }
}
