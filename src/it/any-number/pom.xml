<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>example</groupId>
    <artifactId>examples</artifactId>
    <version>1.0</version>
  </parent>

  <artifactId>any-number</artifactId>
  <description>Plain double and long methods, run with derivatives, in 50 digits, in fractions and on U256.</description>

  <dependencies>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
      <version>4.1</version>
    </dependency>
    <!-- exp and log for BigDecimal. -->
    <dependency>
      <groupId>io.numlit</groupId>
      <artifactId>numlit-decimal-math</artifactId>
      <version>${numlit.version}</version>
    </dependency>
  </dependencies>
</project>
