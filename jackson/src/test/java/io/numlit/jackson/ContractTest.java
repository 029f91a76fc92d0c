package io.numlit.jackson;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.cfg.MapperBuilder;
import com.fasterxml.jackson.databind.deser.DeserializationProblemHandler;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.numlit.contract.JacksonContract;
import java.io.IOException;

class ContractTest extends JacksonContract {
  @Override
  protected Mapper mapper(Format format, Setting setting) {
    MapperBuilder<?, ?> builder =
        switch (format) {
          case JSON -> JsonMapper.builder();
          case YAML -> YAMLMapper.builder();
          case CSV -> CsvMapper.builder();
          case XML -> XmlMapper.builder();
        };
    return new Adapter(
        configure(builder, setting).findAndAddModules().addModule(NumlitModule.strict()).build());
  }

  private static MapperBuilder<?, ?> configure(MapperBuilder<?, ?> builder, Setting setting) {
    return switch (setting) {
      case DEFAULT -> builder;
      case NO_SCALAR_COERCION -> builder.disable(MapperFeature.ALLOW_COERCION_OF_SCALARS);
      case NO_FLOAT_AS_INT -> builder.disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT);
      case FLOAT_AS_NULL -> coerce(builder, CoercionInputShape.Float, CoercionAction.AsNull);
      case EMPTY_STRING_FAILS ->
          coerce(builder, CoercionInputShape.EmptyString, CoercionAction.Fail);
      case EMPTY_STRING_AS_EMPTY ->
          coerce(builder, CoercionInputShape.EmptyString, CoercionAction.AsEmpty);
      case STRING_FAILS -> coerce(builder, CoercionInputShape.String, CoercionAction.Fail);
      case UNWRAP_ARRAYS ->
          builder.enable(
              DeserializationFeature.UNWRAP_SINGLE_VALUE_ARRAYS,
              DeserializationFeature.ACCEPT_EMPTY_ARRAY_AS_NULL_OBJECT);
      case PROBLEM_HANDLER -> builder.addHandler(new Substitutes());
    };
  }

  private static MapperBuilder<?, ?> coerce(
      MapperBuilder<?, ?> builder, CoercionInputShape input, CoercionAction action) {
    return builder.withCoercionConfig(
        LogicalType.Integer, config -> config.setCoercion(input, action));
  }

  @Override
  protected boolean isJacksons(Exception thrown) {
    return thrown instanceof JacksonException;
  }

  private record Adapter(ObjectMapper mapper) implements Mapper {
    @Override
    public <T> T read(String document, Class<T> type) throws IOException {
      return mapper instanceof CsvMapper csv
          ? csv.readerWithSchemaFor(type).readValue(document)
          : mapper.readValue(document, type);
    }

    @Override
    public String write(Object value) throws IOException {
      return mapper instanceof CsvMapper csv
          ? csv.writerWithSchemaFor(value.getClass()).writeValueAsString(value)
          : mapper.writeValueAsString(value);
    }
  }

  private static final class Substitutes extends DeserializationProblemHandler {
    @Override
    public Object handleWeirdKey(
        DeserializationContext context, Class<?> type, String key, String message) {
      return substitute(type);
    }

    @Override
    public Object handleWeirdStringValue(
        DeserializationContext context, Class<?> type, String text, String message) {
      return substitute(type);
    }

    @Override
    public Object handleWeirdNumberValue(
        DeserializationContext context, Class<?> type, Number number, String message) {
      return substitute(type);
    }
  }
}
