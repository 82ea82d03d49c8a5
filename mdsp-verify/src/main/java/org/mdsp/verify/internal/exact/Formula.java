package org.mdsp.verify.internal.exact;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mdsp.model.Ratio;

/** A formula of numbers, e, one-letter variables, + − * / ^, brackets, min and max. */
public final class Formula {
  private static final int LONGEST = 500;

  private static final Pattern NUMBER =
      Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d\\d?)?");

  private interface Term {
    Interval at(Map<Character, Long> values);
  }

  private final String written;
  private final String text;
  private final String variables;
  private final Set<Character> used = new HashSet<>();
  private final Term whole;
  private int at;

  /**
   * Parses a formula in the given letters, or throws {@link IllegalArgumentException} with the
   * place of the mistake.
   */
  public Formula(String written, String variables) {
    checkArgument(written.length() <= LONGEST, "a formula may have at most %s characters", LONGEST);
    this.written = written;
    this.variables = variables;
    text =
        written
            .replace('−', '-')
            .replace('×', '*')
            .replace('·', '*')
            .replace('Δ', 'D')
            .replace('ω', 'w');
    whole = sum();
    if (next() != 0) {
      throw expected("one of + - * / ^");
    }
  }

  /** Whether it has no variable. */
  public boolean isConstant() {
    return used.isEmpty();
  }

  /** Whether the variable occurs in it. */
  public boolean uses(char variable) {
    return used.contains(variable);
  }

  /** The value, or an {@link ArithmeticException} that says why there is none. */
  public Interval at(Map<Character, Long> values) {
    return whole.at(values);
  }

  private Term sum() {
    Term sum = product();
    while (next() == '+' || next() == '-') {
      Term left = sum;
      boolean adds = text.charAt(at++) == '+';
      Term right = product();
      sum = values -> left.at(values).plus(adds ? right.at(values) : right.at(values).negated());
    }
    return sum;
  }

  private Term product() {
    Term product = power();
    while (next() == '*' || next() == '/') {
      Term left = product;
      boolean multiplies = text.charAt(at++) == '*';
      Term right = power();
      product =
          values ->
              left.at(values).times(multiplies ? right.at(values) : right.at(values).inverse());
    }
    return product;
  }

  /** A power binds tighter than a sign, and groups from the right. */
  private Term power() {
    if (takes('-')) {
      Term positive = power();
      return values -> positive.at(values).negated();
    }
    Term base = atom();
    if (!takes('^')) {
      return base;
    }
    Term exponent = power();
    return values -> base.at(values).toThe(exponent.at(values));
  }

  private Term atom() {
    char first = next();
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    if (number.lookingAt()) {
      at = number.end();
      Interval value = Interval.of(Fraction.of(Ratio.of(new BigDecimal(number.group()))));
      return values -> value;
    } else if (takes("min")) {
      return call(Interval::min);
    } else if (takes("max")) {
      return call(Interval::max);
    } else if (takes('e')) {
      return values -> Interval.E;
    } else if (variables.indexOf(first) >= 0 && takes(first)) {
      used.add(first);
      return values -> Interval.of(Fraction.of(requireNonNull(values.get(first))));
    } else if (!takes('(')) {
      throw expected(
          "a number, a bracket or one of "
              + Joiner.on(", ").join(Lists.charactersOf(variables))
              + ", e, min, max");
    }
    Term inner = sum();
    if (!takes(')')) {
      throw expected("one of + - * / ^ or a closing bracket");
    }
    return inner;
  }

  /** The bracketed arguments of min or max, of which there are two or more. */
  private Term call(BinaryOperator<Interval> function) {
    if (!takes('(')) {
      throw expected("an opening bracket");
    }
    List<Term> arguments = Lists.newArrayList(sum());
    while (takes(',')) {
      arguments.add(sum());
    }
    if (arguments.size() < 2) {
      throw expected("a comma");
    } else if (!takes(')')) {
      throw expected("a comma or a closing bracket");
    }
    return values -> arguments.stream().map(each -> each.at(values)).reduce(function).orElseThrow();
  }

  private boolean takes(String word) {
    boolean found = text.startsWith(word, at);
    at += found ? word.length() : 0;
    return found;
  }

  private boolean takes(char wanted) {
    boolean found = next() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  /** The next character that is not a space, or 0 at the end. */
  private char next() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  private IllegalArgumentException expected(String what) {
    return new IllegalArgumentException(
        "in \""
            + written
            + "\", expected "
            + what
            + (at < text.length() ? " at character " + (at + 1) : " at the end"));
  }

  /** The formula has no value for an instance. */
  public static final class Undefined extends ArithmeticException {
    private static final long serialVersionUID = 1;

    public Undefined(String message) {
      super(message);
    }
  }
}
