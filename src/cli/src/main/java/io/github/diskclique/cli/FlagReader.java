package io.github.diskclique.cli;

import io.github.diskclique.InvalidInputException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a flag's value with a parser of the library, whose refusal becomes one of usage. */
abstract class FlagReader<T> implements ITypeConverter<T> {
  abstract T read(String text);

  @Override
  public final T convert(String text) {
    try {
      return read(text);
    } catch (InvalidInputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }
}
