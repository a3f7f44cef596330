package dev.waymark.validation;

import dev.waymark.http.Patch;
import jakarta.validation.valueextraction.ExtractedValue;
import jakarta.validation.valueextraction.UnwrapByDefault;
import jakarta.validation.valueextraction.ValueExtractor;

/** Holds the value or the null of a patch to its constraints. An absent patch passes them all. */
@UnwrapByDefault
final class PatchValues implements ValueExtractor<Patch<@ExtractedValue ?>> {
  @Override
  public void extractValues(Patch<?> patch, ValueReceiver receiver) {
    if (!patch.isAbsent()) {
      receiver.value(null, patch.applyTo(null));
    }
  }
}
