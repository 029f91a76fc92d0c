package io.numlit.jackson3;

import io.numlit.contract.JacksonContract;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.cfg.CoercionAction;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.deser.DeserializationProblemHandler;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.type.LogicalType;
import tools.jackson.dataformat.csv.CsvMapper;
import tools.jackson.dataformat.xml.XmlMapper;
import tools.jackson.dataformat.yaml.YAMLMapper;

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
    return new Adapter(configure(builder, setting).findAndAddModules().build());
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
    public <T> T read(String document, Class<T> type) {
      return mapper instanceof CsvMapper csv
          ? csv.readerWithSchemaFor(type).readValue(document)
          : mapper.readValue(document, type);
    }

    @Override
    public String write(Object value) {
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
