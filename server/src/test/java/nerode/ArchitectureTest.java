package nerode;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of("text", "theory", "notation", "exchange", "ide", "lsp", "cli");
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("nerode");

    @Test
    void eachLayerDependsOnlyOnThoseBeforeIt() {
        for (int i = 0; i + 1 < LAYERS.size(); i++) {
            String[] later = LAYERS.subList(i + 1, LAYERS.size()).stream()
                    .map(layer -> "nerode." + layer + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("nerode." + LAYERS.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(SOURCE);
        }
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("nerode.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void theoryHasNoSpansAndNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAPackage("nerode.theory..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("nerode.text..", "java.io..", "java.nio..")
                .check(SOURCE);
    }

    @Test
    void onlyTheAdaptersKnowTheirLibraries() {
        noClasses()
                .that()
                .resideOutsideOfPackage("nerode.lsp..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse.lsp4j..")
                .check(SOURCE);
        noClasses()
                .that()
                .resideOutsideOfPackage("nerode.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(SOURCE);
    }
}
