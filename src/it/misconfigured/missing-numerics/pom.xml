<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>missing-numerics</artifactId>
  <version>1.0</version>
  <description>Generates a class, but does not depend on numlit-numerics.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>io.numlit</groupId>
        <artifactId>numlit-maven-plugin</artifactId>
        <version>${numlit.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <packageName>example</packageName>
              <types>
                <type>U72</type>
              </types>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
