<?xml version="1.0" encoding="UTF-8"?>
<site xmlns="http://maven.apache.org/SITE/2.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
      xsi:schemaLocation="http://maven.apache.org/SITE/2.0.0 https://maven.apache.org/xsd/site-2.0.0.xsd" name="numlit">
  <bannerLeft name="numlit" href="index.html"/>
  <publishDate position="none"/>
  <version position="right"/>
  <skin>
    <groupId>org.apache.maven.skins</groupId>
    <artifactId>maven-fluido-skin</artifactId>
    <version>2.1.0</version>
  </skin>
  <body>
    <menu name="Start" inherit="top">
      <item name="Overview" href="index.html"/>
      <item name="Getting started" href="getting-started.html"/>
      <item name="IDEs and build tools" href="ides-and-build-tools.html"/>
    </menu>
    <menu name="Money" inherit="top">
      <item name="Money" href="money.html"/>
      <item name="Functions for BigDecimal" href="decimal-functions.html"/>
    </menu>
    <menu name="Numerical code" inherit="top">
      <item name="Plain code in any type" href="any-number.html"/>
      <item name="Generic methods" href="generics.html"/>
      <item name="Other libraries" href="other-libraries.html"/>
    </menu>
    <menu name="Integers" inherit="top">
      <item name="Wide integers" href="wide-integers.html"/>
      <item name="Any width" href="any-width.html"/>
      <item name="Modular arithmetic" href="modular-arithmetic.html"/>
      <item name="Encodings and JSON" href="encodings.html"/>
    </menu>
    <menu name="Your classes" inherit="top">
      <item name="Your own types" href="own-types.html"/>
    </menu>
    <menu name="Reference" inherit="top">
      <item name="The rule for literals" href="literals.html"/>
      <item name="Build errors" href="build-errors.html"/>
      <item name="Run-time errors" href="runtime-errors.html"/>
      <item name="Ahead-of-time linking" href="ahead-of-time.html"/>
      <item name="Performance" href="performance.html"/>
      <item name="Limits" href="limits.html"/>
      <item name="Plugin goals" href="numlit-maven-plugin/plugin-info.html"/>
      <item name="Javadoc" href="apidocs/index.html"/>
    </menu>
    <menu name="Contributors" inherit="top">
      <item name="Design" href="how-it-works.html"/>
      <item name="Bootstrap format" href="bootstrap-format.html"/>
      <item name="Twin format" href="twin-format.html"/>
      <item name="Copy format" href="copy-format.html"/>
    </menu>
  </body>
</site>
