package org.mdsp.cli.options;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mdsp.io.internal.Text;
import org.mdsp.model.Limits;
import org.mdsp.model.Ratio;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The flags that say what a run may spend. */
public class LimitOptions {
  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Fraction.class,
      order = 20,
      description =
          "Stop each run after this long (default: 10; for solve, 10 with auto and else none).")
  private @Nullable Ratio seconds;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 21,
      description = "Seed of the random choices (default: 1).")
  public long seed = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 22,
      description = "Use at most this many threads (default: every core).")
  private int threads = Limits.defaults().threads();

  /** The limits as given. */
  public Limits limits() {
    Limits limits = Limits.defaults().withSeed(seed).withThreads(Math.min(threads, 1024));
    return seconds == null
        ? limits
        : limits.withTimeLimit(
            Duration.ofNanos(
                seconds
                    .roundedDown(9)
                    .unscaledValue()
                    .min(BigInteger.valueOf(Long.MAX_VALUE / 2))
                    .longValueExact()));
  }

  /** The limits, with 10 seconds where none was given. */
  public Limits boundedLimits() {
    return limits().withTimeLimit(limits().timeLimit().orElse(Duration.ofSeconds(10)));
  }

  /** Reads {@code 0.25}, {@code 1e-3} or {@code 1/3} exactly. */
  public static final class Fraction implements CommandLine.ITypeConverter<Ratio> {
    @Override
    public Ratio convert(String text) {
      Matcher fraction = Pattern.compile("(\\d+)/(\\d*[1-9]\\d*)").matcher(text);
      if (fraction.matches()) {
        return Ratio.of(new BigInteger(fraction.group(1)), new BigInteger(fraction.group(2)));
      } else if (text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d\\d?)?")) {
        return Ratio.of(new BigDecimal(text));
      }
      throw new CommandLine.TypeConversionException(
          Text.quote(text) + " is not a number of 0 or more, such as 0.5 or 1/3");
    }
  }
}
