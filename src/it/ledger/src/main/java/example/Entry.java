package example;

import io.numlit.wide.I256;
import io.numlit.wide.U256;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Embeddable;

/** 78 digits hold any 256-bit integer. */
@Embeddable
public record Entry(
    @Convert(converter = Converters.OfU256.class) @Column(precision = 78) U256 balance,
    @Convert(converter = Converters.OfI256.class) @Column(precision = 78) I256 change) {}
