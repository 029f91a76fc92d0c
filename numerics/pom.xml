<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.numlit</groupId>
    <artifactId>numlit-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>numlit-numerics</artifactId>
  <name>numlit numerics</name>
  <description>All that a numlit program needs at run time: markers, bootstraps and wide integers.</description>

  <dependencies>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
      <version>4.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-core</artifactId>
      <version>1.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-fraction</artifactId>
      <version>1.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-complex</artifactId>
      <version>1.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.tmio</groupId>
      <artifactId>tuweni-units</artifactId>
      <version>2.4.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
    <!-- Also runs at generate-sources. Test scope keeps it from reaching users. -->
    <dependency>
      <groupId>io.numlit</groupId>
      <artifactId>numlit-typegen</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <mainClass>io.numlit.typegen.Main</mainClass>
          <classpathScope>test</classpathScope>
          <commandlineArgs>"${project.build.directory}/generated-sources/typegen"</commandlineArgs>
          <sourceRoot>${project.build.directory}/generated-sources/typegen</sourceRoot>
        </configuration>
        <executions>
          <execution>
            <id>generate-integers</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>java</goal>
            </goals>
          </execution>
          <execution>
            <id>for-site</id>
            <phase>pre-site</phase>
            <goals>
              <goal>java</goal>
            </goals>
          </execution>
          <execution>
            <!-- One or two widths for each way in which the generator lays a class out. -->
            <id>generate-odd-widths</id>
            <phase>generate-test-sources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <commandlineArgs>"${project.build.directory}/generated-test-sources/typegen" io.numlit.odd U1 I7 U63 I72 U129 I255 U257 I521 U1337 I1337</commandlineArgs>
              <testSourceRoot>${project.build.directory}/generated-test-sources/typegen</testSourceRoot>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
