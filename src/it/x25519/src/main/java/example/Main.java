package example;

import java.security.SecureRandom;
import java.util.HexFormat;

public final class Main {
  private Main() {}

  public static void main(String[] args) {
    byte[] alice = new byte[32];
    byte[] bob = new byte[32];
    SecureRandom random = new SecureRandom();
    random.nextBytes(alice);
    random.nextBytes(bob);
    HexFormat hex = HexFormat.of();
    System.out.println(
        "Alice: " + hex.formatHex(X25519.sharedSecret(alice, X25519.publicKey(bob))));
    System.out.println(
        "Bob:   " + hex.formatHex(X25519.sharedSecret(bob, X25519.publicKey(alice))));
  }
}
