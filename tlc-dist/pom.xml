<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.theorylisp</groupId>
    <artifactId>tlc</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tlc-dist</artifactId>
  <packaging>pom</packaging>
  <description>The command line as an archive that works wherever it is unpacked.</description>

  <properties>
    <licence.plugin.version>2.7.1</licence.plugin.version>
    <licences>${project.build.directory}/licences</licences>
  </properties>

  <dependencies>
    <!-- Puts this module after the one that makes tlc.jar. -->
    <dependency>
      <groupId>org.theorylisp</groupId>
      <artifactId>tlc-core</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>tlc-${project.version}</finalName>
    <plugins>
      <plugin>
        <!-- Lists the libraries, and fails at a licence whose text the archive lacks. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>license-maven-plugin</artifactId>
        <version>${licence.plugin.version}</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <!-- The plain goal would miss tlc-core's optional dependencies. -->
              <goal>aggregate-add-third-party</goal>
            </goals>
            <configuration>
              <excludedScopes>test,provided</excludedScopes>
              <!-- Plexus serves the Maven plugin, which is not in the archive. -->
              <excludedGroups>org\.theorylisp|plexus</excludedGroups>
              <licenseMerges>
                <licenseMerge>Apache-2.0|Apache License, Version 2.0|The Apache Software License, version 2.0</licenseMerge>
                <licenseMerge>BSD-3-Clause|The BSD License</licenseMerge>
                <licenseMerge>EPL-1.0|The Eclipse Public License Version 1.0</licenseMerge>
                <licenseMerge>EPL-2.0|Eclipse Public License, Version 2.0</licenseMerge>
              </licenseMerges>
              <includedLicenses>Apache-2.0|BSD-3-Clause|EPL-1.0|EPL-2.0</includedLicenses>
              <failOnBlacklist>true</failOnBlacklist>
              <failOnMissing>true</failOnMissing>
              <force>true</force>
              <fileTemplate>${project.basedir}/src/main/licences/README.ftl</fileTemplate>
              <outputDirectory>${licences}</outputDirectory>
              <thirdPartyFilename>README.txt</thirdPartyFilename>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <configuration>
          <outputDirectory>${licences}</outputDirectory>
          <silent>true</silent>
        </configuration>
        <executions>
          <execution>
            <id>licence-texts</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <!-- Most of the libraries' jars only name their licence. This plugin's jar has the texts. -->
              <artifactItems>
                <artifactItem>
                  <groupId>org.codehaus.mojo</groupId>
                  <artifactId>license-maven-plugin</artifactId>
                  <version>${licence.plugin.version}</version>
                  <includes>META-INF/licenses/*/license.txt</includes>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
          <execution>
            <id>notices</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>unpack-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>commons-io</includeArtifactIds>
              <includes>META-INF/NOTICE.txt</includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>src/main/assembly/archive.xml</descriptor>
              </descriptors>
              <appendAssemblyId>false</appendAssemblyId>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>testCompile</goal>
            </goals>
            <configuration>
              <!-- The other mode warns that this module has no target/classes. -->
              <useIncrementalCompilation>false</useIncrementalCompilation>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <skipITs>${skipTests}</skipITs>
              <systemPropertyVariables>
                <tlc.version>${project.version}</tlc.version>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
