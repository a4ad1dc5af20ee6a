package org.gatehold;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.gatehold");
    private static final List<List<String>> ROWS = List.of(
            List.of("scenario"),
            List.of("solver"),
            List.of("plan", "queueing", "synthetic"),
            List.of("flying"),
            List.of("rationing"),
            List.of("decisions"),
            List.of("holding"),
            List.of("policies"),
            List.of("files"),
            List.of("inputs"),
            List.of("charts"),
            List.of("cli", "workbench"),
            List.of("planner"),
            List.of("program"),
            List.of("endtime", "operations", "teaching", "imports", "studies"),
            List.of("app"));

    @Test
    void aPackageUsesOnlyThoseInRowsAboveIt() {
        for (int row = 0; row < ROWS.size(); row++) {
            for (String name : ROWS.get(row)) {
                String[] barred = ROWS.subList(row, ROWS.size()).stream()
                        .flatMap(List::stream)
                        .filter(other -> !other.equals(name))
                        .map(other -> "org.gatehold." + other + "..")
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage("org.gatehold." + name + "..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(barred)
                        .check(CLASSES);
            }
        }
    }

    @Test
    void everyPackageHasARow() {
        assertThat(CLASSES.stream()
                        .map(type -> type.getPackageName().split("\\.", -1))
                        .filter(parts -> parts.length > 2)
                        .map(parts -> parts[2])
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(
                        ROWS.stream().flatMap(List::stream).toList());
    }

    @Test
    void onlyViewsAndTheWorkbenchKnowJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.gatehold.workbench..", "..view..")
                .and()
                .haveNameNotMatching(".*View(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CLASSES);
    }

    @Test
    void noStudyImportsAnother() {
        slices().matching("org.gatehold.studies.(*)..")
                .should()
                .notDependOnEachOther()
                .check(CLASSES);
    }

    @Test
    void aMethodKnowsNoFilesChartsOrWindow() {
        String[] methods = {"..method..", "org.gatehold.endtime.response..", "org.gatehold.endtime.voting.."};
        classes()
                .that()
                .resideInAnyPackage(methods)
                .should()
                .onlyDependOnClassesThat(resideOutsideOfPackage("org.gatehold..")
                        .or(resideInAnyPackage(methods))
                        .or(resideInAnyPackage(ROWS.subList(0, 8).stream()
                                .flatMap(List::stream)
                                .map(name -> "org.gatehold." + name + "..")
                                .toArray(String[]::new))))
                .check(CLASSES);
    }

    @Test
    void theEngineIsUsedThroughItsFace() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.gatehold.holding..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.gatehold.holding.*..")
                .check(CLASSES);
    }

    @Test
    void aPolicyCannotReachWhatWillGoWrong() {
        noClasses()
                .that()
                .resideInAPackage("org.gatehold.policies..")
                .and()
                .haveNameNotMatching(".*\\.(PolicyTrial|TrialInProgress)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(SampledDays|PrimaryDelays|FlightOutcome|ModelledDelays|ObservedDay)")
                .check(CLASSES);
    }

    @Test
    void everyPackageSaysWhatItIsFor() {
        assertThat(CLASSES.stream()
                        .map(type ->
                                Path.of("src/main/java", type.getPackageName().replace('.', '/'), "package-info.java"))
                        .distinct())
                .allSatisfy(file -> assertThat(file).content().contains("Start at"));
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(CLASSES.stream()
                        .filter(type ->
                                type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                        .map(type -> type.getSimpleName()))
                .doesNotHaveDuplicates();
    }

    @Test
    void viewModelsTouchNoControls() {
        noClasses()
                .that()
                .resideInAPackage("..workbench.state..")
                .or()
                .haveNameMatching(".*\\.view\\..*Model")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..")
                .check(CLASSES);
    }

    @Test
    void subPackagesFormNoCycle() {
        ROWS.stream().flatMap(List::stream).forEach(name -> slices().matching("org.gatehold." + name + ".(*)..")
                .should()
                .beFreeOfCycles()
                .allowEmptyShould(true)
                .check(CLASSES));
    }

    @Test
    void nothingUsesTheNetwork() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\..*|.*Socket.*|.*Connection|Inet.*)")
                .check(CLASSES);
    }
}
