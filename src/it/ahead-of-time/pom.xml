<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>example</groupId>
    <artifactId>examples</artifactId>
    <version>1.0</version>
  </parent>

  <artifactId>ahead-of-time</artifactId>
  <description>A program without bootstraps or reflection, for shrinkers, Android and closed-world compilers.</description>

  <properties>
    <numlit.linking>ahead-of-time</numlit.linking>
    <numlit.types>Double,BigDecimal,U256,UInt,example.Money</numlit.types>
  </properties>

  <profiles>
    <profile>
      <!-- Compiles the program to target/javascript/classes.js, and checks it against Android's API. -->
      <id>closed-worlds</id>
      <dependencies>
        <dependency>
          <groupId>org.teavm</groupId>
          <artifactId>teavm-classlib</artifactId>
          <version>0.16.0</version>
          <scope>provided</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <groupId>org.teavm</groupId>
            <artifactId>teavm-maven-plugin</artifactId>
            <version>0.16.0</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>compile</goal>
                </goals>
                <configuration>
                  <mainClass>example.Main</mainClass>
                  <targetDirectory>${project.build.directory}/javascript</targetDirectory>
                  <strict>true</strict>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <!-- Adds all of numlit that any linked program can reach, so that it is checked as well. -->
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.11.0</version>
            <executions>
              <execution>
                <phase>pre-integration-test</phase>
                <goals>
                  <goal>unpack-dependencies</goal>
                </goals>
                <configuration>
                  <includeArtifactIds>numlit-numerics</includeArtifactIds>
                  <includes>
                    io/numlit/*.class,io/numlit/text/**,io/numlit/wide/**,io/numlit/runtime/TwinType.class,
                    io/numlit/runtime/ops/**,io/numlit/runtime/convert/**,io/numlit/runtime/decimal/**,
                    io/numlit/runtime/site/Messages.class,io/numlit/runtime/twin/**,io/numlit/runtime/builtin/**
                  </includes>
                  <!-- The first is loaded only on a JDK, and linking leaves out what the others would need. -->
                  <excludes>**/IntrinsicMultiplier.class,**/Receivers.class,**/DecimalService.class</excludes>
                  <outputDirectory>${project.build.testOutputDirectory}</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>animal-sniffer-maven-plugin</artifactId>
            <version>1.24</version>
            <executions>
              <execution>
                <phase>integration-test</phase>
                <goals>
                  <goal>check</goal>
                </goals>
                <configuration>
                  <signature>
                    <groupId>com.toasttab.android</groupId>
                    <artifactId>gummy-bears-api-26</artifactId>
                    <version>0.12.0</version>
                  </signature>
                  <checkTestClasses>true</checkTestClasses>
                  <ignores>
                    <!-- Android's build tools rewrite records. -->
                    <ignore>java.lang.Record</ignore>
                    <ignore>java.util.random.RandomGenerator</ignore>
                  </ignores>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
