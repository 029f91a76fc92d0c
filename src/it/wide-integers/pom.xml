<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>example</groupId>
    <artifactId>examples</artifactId>
    <version>1.0</version>
  </parent>

  <artifactId>wide-integers</artifactId>
  <description>One algorithm on shipped and generated widths, and a constant-product swap on U256.</description>

  <dependencies>
    <dependency>
      <groupId>com.esotericsoftware</groupId>
      <artifactId>kryo</artifactId>
      <version>5.7.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>io.numlit</groupId>
        <artifactId>numlit-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>integers</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <packageName>example.numbers</packageName>
              <types>
                <type>U72</type>
                <type>U1337</type>
              </types>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
