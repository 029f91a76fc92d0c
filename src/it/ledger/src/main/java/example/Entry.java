package example;

import io.numlit.wide.I256;
import io.numlit.wide.U256;

public record Entry(U256 balance, I256 change) {}
