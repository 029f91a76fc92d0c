package io.numlit.benchmarks;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import example.X25519;
import io.numlit.wide.Modulus;
import io.numlit.wide.U256;
import java.math.BigInteger;
import java.security.AlgorithmParameters;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.spec.ECGenParameterSpec;
import java.security.spec.ECParameterSpec;
import java.security.spec.ECPrivateKeySpec;
import java.security.spec.ECPublicKeySpec;
import java.security.spec.NamedParameterSpec;
import java.security.spec.XECPrivateKeySpec;
import java.security.spec.XECPublicKeySpec;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import javax.crypto.KeyAgreement;
import org.bouncycastle.asn1.x9.X9ECParameters;
import org.bouncycastle.crypto.ec.CustomNamedCurves;
import org.bouncycastle.math.ec.ECCurve;
import org.bouncycastle.math.ec.ECPoint;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * A secret scalar times a stranger's point, written with lit, beside Bouncy Castle and the JDK. The
 * JDK has no secp256k1. Its code runs in constant time, as does Bouncy Castle's for X25519.
 */
@State(Scope.Thread)
public class CurveBenchmark {
  private static final int SIZE = 16;

  private record Keys(PrivateKey mine, PublicKey theirs) {
    byte[] agree(String algorithm) throws GeneralSecurityException {
      KeyAgreement agreement = KeyAgreement.getInstance(algorithm);
      agreement.init(mine);
      agreement.doPhase(theirs, true);
      return agreement.generateSecret();
    }
  }

  private record Task(ShortWeierstrass ours, ECCurve theirs, U256 scalar, U256 x, U256 y) {
    static List<Task> on(String name, Random random) {
      X9ECParameters named = CustomNamedCurves.getByName(name);
      ECCurve curve = named.getCurve();
      U256 prime = U256.of(curve.getField().getCharacteristic());
      ShortWeierstrass ours = new ShortWeierstrass(Modulus.of(prime), curve.getA().isZero());
      List<Task> tasks = new ArrayList<>();
      while (tasks.size() < SIZE) {
        ECPoint point = named.getG().multiply(new BigInteger(255, random)).normalize();
        tasks.add(
            new Task(
                ours,
                curve,
                U256.random(random, U256.of(named.getN())),
                U256.of(point.getXCoord().toBigInteger()),
                U256.of(point.getYCoord().toBigInteger())));
      }
      return tasks;
    }

    U256 byNumlit() {
      return ours.multiply(scalar, x, y);
    }

    /** The point is new each time, since Bouncy Castle keeps a table of multiples in it. */
    BigInteger byBouncyCastle() {
      ECPoint point = theirs.createPoint(x.toBigInteger(), y.toBigInteger());
      return point.multiply(scalar.toBigInteger()).normalize().getXCoord().toBigInteger();
    }
  }

  private final Random random = new Random(1);
  private final List<Task> koblitz = Task.on("secp256k1", random);
  private final List<Task> nist = Task.on("secp256r1", random);
  private final List<Keys> nistKeys = new ArrayList<>();
  private final List<Keys> xKeys = new ArrayList<>();
  private final byte[][] privateKeys = new byte[SIZE][];
  private final byte[][] publicKeys = new byte[SIZE][];
  private int index;

  @Setup
  public void setUp() throws GeneralSecurityException {
    AlgorithmParameters parameters = AlgorithmParameters.getInstance("EC");
    parameters.init(new ECGenParameterSpec("secp256r1"));
    ECParameterSpec p256 = parameters.getParameterSpec(ECParameterSpec.class);
    KeyFactory ec = KeyFactory.getInstance("EC");
    KeyFactory xdh = KeyFactory.getInstance("XDH");
    for (int i = 0; i < SIZE; i++) {
      Task task = nist.get(i);
      var point = new java.security.spec.ECPoint(task.x().toBigInteger(), task.y().toBigInteger());
      nistKeys.add(
          new Keys(
              ec.generatePrivate(new ECPrivateKeySpec(task.scalar().toBigInteger(), p256)),
              ec.generatePublic(new ECPublicKeySpec(point, p256))));
      U256 u = U256.random(random).clearBit(255);
      privateKeys[i] = U256.random(random).toBytes(LITTLE_ENDIAN);
      publicKeys[i] = u.toBytes(LITTLE_ENDIAN);
      xKeys.add(
          new Keys(
              xdh.generatePrivate(new XECPrivateKeySpec(NamedParameterSpec.X25519, privateKeys[i])),
              xdh.generatePublic(
                  new XECPublicKeySpec(NamedParameterSpec.X25519, u.toBigInteger()))));
    }
    // Two of each are enough to catch a wrong formula, and do not shape the JIT's profile.
    for (int i = 0; i < 2; i++) {
      Agreement.check(koblitz.get(i).byNumlit().toBigInteger(), koblitz.get(i).byBouncyCastle());
      BigInteger ours = nist.get(i).byNumlit().toBigInteger();
      Agreement.check(ours, nist.get(i).byBouncyCastle());
      Agreement.check(ours, new BigInteger(1, nistKeys.get(i).agree("ECDH")));
      String secret = HexFormat.of().formatHex(X25519.sharedSecret(privateKeys[i], publicKeys[i]));
      Agreement.check(secret, HexFormat.of().formatHex(x25519ByBouncyCastle(i)));
      Agreement.check(secret, HexFormat.of().formatHex(xKeys.get(i).agree("XDH")));
    }
  }

  @Row(
      title = "Curve x25519, against Bouncy Castle",
      baseline = "x25519BouncyCastle",
      peers = "x25519JDK",
      maxTimeRatio = 1.2)
  @Benchmark
  public byte[] x25519() {
    int i = next();
    return X25519.sharedSecret(privateKeys[i], publicKeys[i]);
  }

  @Benchmark
  public byte[] x25519BouncyCastle() {
    return x25519ByBouncyCastle(next());
  }

  private byte[] x25519ByBouncyCastle(int i) {
    byte[] secret = new byte[32];
    org.bouncycastle.math.ec.rfc7748.X25519.scalarMult(
        privateKeys[i], 0, publicKeys[i], 0, secret, 0);
    return secret;
  }

  @Benchmark
  public byte[] x25519JDK() throws GeneralSecurityException {
    return xKeys.get(next()).agree("XDH");
  }

  @Row(title = "Curve secp256k1, against Bouncy Castle", baseline = "secp256k1BouncyCastle")
  @Benchmark
  public U256 secp256k1() {
    return koblitz.get(next()).byNumlit();
  }

  @Benchmark
  public BigInteger secp256k1BouncyCastle() {
    return koblitz.get(next()).byBouncyCastle();
  }

  @Row(
      title = "Curve P-256, against Bouncy Castle",
      baseline = "p256BouncyCastle",
      peers = "p256JDK")
  @Benchmark
  public U256 p256() {
    return nist.get(next()).byNumlit();
  }

  @Benchmark
  public BigInteger p256BouncyCastle() {
    return nist.get(next()).byBouncyCastle();
  }

  @Benchmark
  public byte[] p256JDK() throws GeneralSecurityException {
    return nistKeys.get(next()).agree("ECDH");
  }

  private int next() {
    return index++ & (SIZE - 1);
  }
}
