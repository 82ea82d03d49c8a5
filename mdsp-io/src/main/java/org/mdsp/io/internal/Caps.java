package org.mdsp.io.internal;

/**
 * The limits on input. Each is far above real use, and low enough to refuse a hostile file quickly.
 */
public final class Caps {
  public static final int DELIVERIES = 2_000_000;
  public static final long FILE_BYTES = 200L << 20;
  public static final long UNPACKED_BYTES = 200L << 20;
  public static final int ZIP_ENTRIES = 10_000;
  public static final int JSON_DEPTH = 20;
  public static final int CELL_CHARS = 32_767;
  public static final int COLUMNS = 16_384;
  public static final int DIGITS = 60;
  public static final int EXPONENT = 60;
  public static final int TITLE_ROWS = 100;

  private Caps() {}
}
