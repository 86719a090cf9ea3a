package org.scanless.guardconfig.memory;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/** Intel HEX with one word a record, high byte first. */
final class IntelHex {
  private static final int DATA = 0;
  private static final int END = 1;
  private static final int UPPER_ADDRESS = 4;
  private static final HexFormat DIGITS = HexFormat.of().withUpperCase();

  private IntelHex() {}

  /** A word must take a power of two of bytes, so that no record crosses a 64 KiB boundary. */
  static String print(List<BigInteger> words, int bits, boolean byteAddresses) {
    int size = (bits + Byte.SIZE - 1) / Byte.SIZE;
    StringBuilder text = new StringBuilder();
    int upper = 0;
    for (int index = 0; index < words.size(); index++) {
      int address = byteAddresses ? Math.multiplyExact(index, size) : index;
      if (address >>> Short.SIZE != upper) {
        upper = address >>> Short.SIZE;
        text.append(line(UPPER_ADDRESS, 0, bytes(BigInteger.valueOf(upper), Short.BYTES)));
      }
      text.append(line(DATA, address, bytes(words.get(index), size)));
    }
    return text.append(line(END, 0, new byte[0])).toString();
  }

  private static byte[] bytes(BigInteger word, int size) {
    byte[] bytes = new byte[size];
    for (int i = 0; i < size; i++) {
      bytes[i] = word.shiftRight((size - 1 - i) * Byte.SIZE).byteValue();
    }
    return bytes;
  }

  private static String line(int type, int address, byte[] data) {
    byte[] fields =
        ByteBuffer.allocate(4 + data.length)
            .put((byte) data.length)
            .putShort((short) address)
            .put((byte) type)
            .put(data)
            .array();
    int sum = IntStream.range(0, fields.length).map(i -> fields[i]).sum();
    return ":" + DIGITS.formatHex(fields) + DIGITS.toHexDigits((byte) -sum) + "\n";
  }
}
