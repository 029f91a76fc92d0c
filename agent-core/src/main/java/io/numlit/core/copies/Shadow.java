package io.numlit.core.copies;

/** The local variables that hold a tracked value's primitive, and the flag that makes it count. */
record Shadow(int primitive, int flag) {}
