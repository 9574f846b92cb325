package org.theorylisp.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaLevelTest {
    @ParameterizedTest
    @CsvSource({
        "MAIN, '', '', '', ''",
        "MAIN, release=17, '', '', ''",
        "MAIN, release=11, '', '', error: release is 11",
        "MAIN, release=11, release=21, '', ''",
        "MAIN, release=21, release=17, release=8, error: release is 8",
        "MAIN, target=1.8, '', '', warning: target is 1.8",
        "MAIN, target=1.8, release=17, '', ''",
        "TEST, release=11, testRelease=17, '', ''",
        "TEST, release=16, '', release=17, error: release is 16"
    })
    void theSettingThatJavacGetsDecides(
            JavaLevel level, String property, String ofPlugin, String ofMain, String outcome, @TempDir Path folder)
            throws Exception {
        String pom = """
                <project><properties>%s</properties><build><plugins><plugin>
                <artifactId>maven-compiler-plugin</artifactId><configuration>%s</configuration>
                <executions><execution><id>default-compile</id><configuration>%s</configuration></execution></executions>
                </plugin></plugins></build></project>
                """.formatted(element("maven.compiler.", property), element("", ofPlugin), element("", ofMain));
        List<String> said = new ArrayList<>();
        Workspace logger = new Workspace(folder);
        logger.onLog = said::add;
        try {
            level.check(new MavenProject(new MavenXpp3Reader().read(new StringReader(pom))), logger.log());
        } catch (MojoFailureException failure) {
            said.add("error: " + failure.getMessage());
        }
        assertEquals(outcome, String.join("", said).replaceAll("The classes .* project's |\\. Set .*", ""));
    }

    private static String element(String prefix, String setting) {
        return setting.replaceFirst("(.+)=(.+)", "<" + prefix + "$1>$2</" + prefix + "$1>");
    }
}
