package io.github.diskclique.io;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.github.diskclique.formats.Doubt;
import java.io.File;
import org.junit.jupiter.api.Test;

class ShutdownHookTest {
  @Test
  void theReadersSetNone() {
    noClasses()
        .should()
        .callMethod(Runtime.class, "addShutdownHook", Thread.class)
        .orShould()
        .callMethod(File.class, "deleteOnExit")
        .check(
            new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackagesOf(PointFile.class, Doubt.class));
  }
}
