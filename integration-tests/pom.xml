<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.numlit</groupId>
    <artifactId>numlit-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>numlit-integration-tests</artifactId>
  <name>numlit integration tests</name>
  <description>Builds the projects of src/it, runs the code in the manual, and holds the fuzz targets. Not published.</description>

  <properties>
    <it.sources>${project.basedir}/../src/it</it.sources>
    <it.builds>${project.build.directory}/it</it.builds>
    <it.repository>${project.build.directory}/repository</it.repository>
    <it.excluded>spark/pom.xml</it.excluded>
    <!-- These builds are too short for the optimizing compiler to pay. -->
    <it.mavenOpts>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</it.mavenOpts>
    <maven.test.skip>${skipTests}</maven.test.skip>
    <invoker.skip>${maven.test.skip}</invoker.skip>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.site.skip>true</maven.site.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.numlit</groupId>
      <artifactId>numlit-numerics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.numlit</groupId>
      <artifactId>numlit-maven-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.numlit</groupId>
      <artifactId>numlit-decimal-math</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.numlit</groupId>
      <artifactId>numlit-jackson</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.shared</groupId>
      <artifactId>maven-invoker</artifactId>
      <version>3.3.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j</artifactId>
      <version>0.24.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
      <version>4.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.10.1</version>
        <configuration>
          <projectsDirectory>${it.sources}</projectsDirectory>
          <pomExcludes>
            <pomExclude>${it.excluded}</pomExclude>
          </pomExcludes>
          <cloneProjectsTo>${it.builds}</cloneProjectsTo>
          <localRepositoryPath>${it.repository}</localRepositoryPath>
          <settingsFile>${it.sources}/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <mavenOpts>${it.mavenOpts}</mavenOpts>
          <goals>
            <goal>verify</goal>
          </goals>
          <properties>
            <numlit.version>${project.version}</numlit.version>
          </properties>
          <parallelThreads>2</parallelThreads>
          <streamLogsOnFailures>true</streamLogsOnFailures>
        </configuration>
        <executions>
          <execution>
            <id>install</id>
            <goals>
              <goal>install</goal>
            </goals>
          </execution>
          <execution>
            <id>run</id>
            <goals>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <it.sources>${it.sources}</it.sources>
            <it.builds>${it.builds}</it.builds>
            <it.repository>${it.repository}</it.repository>
            <it.mavenOpts>${it.mavenOpts}</it.mavenOpts>
            <maven.home>${maven.home}</maven.home>
            <numlit.version>${project.version}</numlit.version>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Adds the examples that download a large framework. -->
      <id>frameworks</id>
      <properties>
        <it.excluded>none</it.excluded>
      </properties>
    </profile>
    <profile>
      <!-- mvn verify -Pfuzz -DskipTests [-Dfuzz.seconds=600]. A failing input is saved in target. -->
      <id>fuzz</id>
      <properties>
        <fuzz.seconds>60</fuzz.seconds>
        <fuzz.arguments>-classpath %classpath com.code_intelligence.jazzer.Jazzer --instrumentation_includes=io.numlit.** -max_total_time=${fuzz.seconds} -max_len=400 -timeout=10</fuzz.arguments>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>runtime</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <workingDirectory>${project.build.directory}</workingDirectory>
            </configuration>
            <executions>
              <execution>
                <id>text</id>
                <phase>verify</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <commandlineArgs>${fuzz.arguments} --target_class=io.numlit.fuzz.TextFuzzer</commandlineArgs>
                </configuration>
              </execution>
              <execution>
                <id>decoders</id>
                <phase>verify</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <commandlineArgs>${fuzz.arguments} --target_class=io.numlit.fuzz.DecoderFuzzer</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
