package dev.waymark.processor.write.java;

import com.palantir.javapoet.ClassName;
import dev.waymark.generated.GuardCheck;
import dev.waymark.processor.model.GuardRecord;
import dev.waymark.processor.model.TypeModel;
import dev.waymark.processor.write.Output;
import java.util.ArrayList;
import java.util.List;

/** Writes what a router needs to tell that a type's guards changed after it was generated. */
public final class GuardRecordWriter {
  private GuardRecordWriter() {}

  public static void write(GuardRecord record, Output output) {
    List<String> words = new ArrayList<>(List.of(record.fingerprint()));
    record
        .addition()
        .ifPresent(
            addition -> {
              words.add("@" + addition.annotation());
              words.addAll(addition.sufficient());
            });
    output.resource(GuardCheck.FOLDER + record.binaryName(), String.join(" ", words));
    if (!record.order().isEmpty()) {
      ClassName name = TypeModel.generated(record.type(), TypeModel.GUARD_ORDER);
      output.java(
          name, Sources.carrier(name, "the order of the guards", record.type(), record.order()));
    }
  }
}
