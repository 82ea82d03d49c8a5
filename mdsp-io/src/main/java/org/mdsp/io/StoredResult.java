package org.mdsp.io;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mdsp.io.internal.Text;
import org.mdsp.io.internal.deliveries.ResultInput;
import org.mdsp.io.internal.tables.BadInput;
import org.mdsp.io.internal.tables.Json;
import org.mdsp.io.internal.tables.Source;
import org.mdsp.model.Result;

/**
 * A result read back from JSON. Only {@code drones[].deliveries} is needed. Any other field is
 * either compared with the schedule here, or passed on as a claim in {@link #result} for the
 * verifier to judge.
 */
public final class StoredResult {
  private final Result result;
  private final ImmutableList<String> misstatements;

  private StoredResult(Result result, List<String> misstatements) {
    this.result = result;
    this.misstatements = ImmutableList.copyOf(misstatements);
  }

  /** Reads the result of an instance from a file. */
  public static StoredResult read(InstanceFile instance, Path file) throws InputException {
    try {
      return read(instance, Source.of(file));
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }

  /**
   * Reads the result of an instance from a stream, and leaves it open. The name is for messages.
   */
  public static StoredResult read(InstanceFile instance, InputStream in, String name)
      throws IOException {
    try {
      return read(instance, Source.of(in, Text.escape(name)));
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }

  private static StoredResult read(InstanceFile instance, Source source) throws BadInput {
    return source.guarded(
        () ->
            Json.read(
                source,
                source.charset(Optional.empty(), new ArrayList<>()),
                json -> {
                  ResultInput input = new ResultInput(instance.written, json);
                  return new StoredResult(input.read(), input.misstatements());
                }));
  }

  /**
   * The schedule, without any unknown ids, and the claims. A missing bound is {@link
   * Long#MAX_VALUE}.
   */
  public Result result() {
    return result;
  }

  /**
   * Unknown ids, and each total, gap or list of unserved deliveries that the schedule contradicts.
   */
  public ImmutableList<String> misstatements() {
    return misstatements;
  }
}
