package example;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import io.numlit.wide.U256;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.spec.NamedParameterSpec;
import java.security.spec.XECPrivateKeySpec;
import java.security.spec.XECPublicKeySpec;
import java.util.Random;
import javax.crypto.KeyAgreement;
import org.junit.jupiter.api.Test;

class X25519Test {
  @Test
  void agreesWithTheJdkOnRandomKeys() throws GeneralSecurityException {
    Random random = new Random(25519);
    for (int round = 0; round < 100; round++) {
      byte[] privateKey = U256.random(random).toBytes(LITTLE_ENDIAN);
      U256 publicKey = U256.random(random);
      assertArrayEquals(
          byTheJdk(privateKey, publicKey.clearBit(255)),
          X25519.sharedSecret(privateKey, publicKey.toBytes(LITTLE_ENDIAN)));
      assertArrayEquals(byTheJdk(privateKey, U256.of(9)), X25519.publicKey(privateKey));
    }
  }

  private static byte[] byTheJdk(byte[] privateKey, U256 u) throws GeneralSecurityException {
    KeyFactory keys = KeyFactory.getInstance("XDH");
    KeyAgreement agreement = KeyAgreement.getInstance("XDH");
    agreement.init(
        keys.generatePrivate(new XECPrivateKeySpec(NamedParameterSpec.X25519, privateKey)));
    agreement.doPhase(
        keys.generatePublic(new XECPublicKeySpec(NamedParameterSpec.X25519, u.toBigInteger())),
        true);
    return agreement.generateSecret();
  }
}
