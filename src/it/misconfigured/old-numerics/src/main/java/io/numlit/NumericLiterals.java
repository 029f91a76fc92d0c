package io.numlit;

public @interface NumericLiterals {}
