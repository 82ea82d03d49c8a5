package org.mdsp.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.MoreCollectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mdsp.testing.Programs;

/** Runs the archive and the launcher as a user would. */
@DisabledOnOs(OS.WINDOWS)
class InstallIT {
  private static final String VERSION = System.getProperty("mdsp.version");
  private static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();

  @TempDir Path folder;
  private Path home;

  private record Ran(int status, String out, String err) {}

  @BeforeEach
  void unpack() throws Exception {
    Path spaced = Files.createDirectory(folder.resolve("my tools"));
    assertThat(
            new ProcessBuilder(
                    "tar",
                    "-xzf",
                    CHECKOUT.resolve("mdsp-cli/target/mdsp-" + VERSION + ".tar.gz").toString())
                .directory(spaced.toFile())
                .start()
                .waitFor())
        .isZero();
    home = spaced.resolve("mdsp-" + VERSION);
  }

  private Process start(Map<String, String> environment, Object... words) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(words).map(String::valueOf).toList())
            .directory(home.toFile());
    builder.environment().putAll(environment);
    return builder
        .redirectOutput(folder.resolve("out").toFile())
        .redirectError(folder.resolve("err").toFile())
        .start();
  }

  private Ran await(Process process) throws Exception {
    return new Ran(
        process.waitFor(),
        Files.readString(folder.resolve("out")),
        Files.readString(folder.resolve("err")));
  }

  private Ran mdsp(Object... words) throws Exception {
    return await(
        start(
            Map.of(),
            Stream.concat(Stream.of(home.resolve("bin/mdsp")), Arrays.stream(words)).toArray()));
  }

  @Test
  void theArchiveStandsAloneAndSaysWhatTheReadmeSays() throws Exception {
    assertThat(mdsp("--version")).isEqualTo(new Ran(0, "mdsp " + VERSION + "\n", ""));
    Ran solved = mdsp("solve", "examples/tiny.json");
    assertThat(solved.err()).isEmpty();
    UnaryOperator<String> timeless = text -> text.replaceAll("in [\\d.]+ s", "");
    assertThat(timeless.apply(Files.readString(home.resolve("README.md"))))
        .contains(timeless.apply(solved.out()));
    assertThat(mdsp("audit", "examples/tiny.json").out()).contains("Every case holds");
    assertThat(home.resolve("completion/mdsp.bash"))
        .content()
        .contains("worst-case", "modified-greedy");
    assertThat(home.resolve("bin/mdsp.cmd")).content().contains("mdsp.jar\" %*\r\n");
  }

  @Test
  void theJarAndTheArchiveCarryANoticeForEveryLibrary() throws IOException {
    String notices = Files.readString(home.resolve("THIRD-PARTY-NOTICES.txt"));
    assertThat(notices).contains("Optimatika", "Permission is hereby granted");
    List<String> noticed =
        Pattern.compile("(?m)(?<= )[a-z][a-z0-9]+(\\.[a-z0-9]+)+|picocli$")
            .matcher(notices)
            .results()
            .map(name -> name.group().replace('.', '/') + "/")
            .toList();
    try (JarFile jar = new JarFile(home.resolve("lib/mdsp.jar").toFile())) {
      assertThat(
              jar.stream()
                  .map(JarEntry::getName)
                  .filter(
                      name ->
                          name.endsWith(".class")
                              && !name.startsWith("org/mdsp/")
                              && noticed.stream().noneMatch(name::startsWith)))
          .isEmpty();
      assertThat(jar.getInputStream(jar.getEntry("META-INF/THIRD-PARTY-NOTICES.txt")))
          .hasContent(notices);
      assertThat(jar.getInputStream(jar.getEntry("META-INF/LICENSE")))
          .asString(UTF_8)
          .contains("TERMS AND CONDITIONS FOR USE", "Oliver Siegmar", "Stax2");
    }
  }

  @Test
  @Tag("long")
  void thePythonExampleIsFeasibleButKeepsNoRatio() throws Exception {
    assumeTrue(Programs.find("python3").isPresent(), "python3 is not on the PATH");
    assertThat(mdsp("audit", "--random", 20, "--command", "python3 examples/solver.py {}").status())
        .isZero();
    assertThat(
            mdsp("audit", "--random", 20, "--stream", "--command", "python3 examples/solver.py")
                .status())
        .isZero();
    assertThat(
            mdsp(
                    "audit",
                    "--case",
                    "richest-drains-the-battery",
                    "--stream",
                    "--command",
                    "python3 examples/solver.py",
                    "--claim",
                    "1/3")
                .out())
        .contains("violation: command");
  }

  @Test
  void aSignalEndsTheSearchWithItsBestSchedule() throws Exception {
    mdsp("generate", "--family", "dense", "-n", 2000, "-m", 40, "-o", "big.json");
    Process solving =
        start(
            Map.of("JAVA_OPTS", "-Dmdsp.terminal=true"),
            home.resolve("bin/mdsp"),
            "solve",
            "big.json",
            "--time-limit",
            3600);
    while (solving.isAlive()
        && !Pattern.compile("reward [1-9]")
            .matcher(Files.readString(folder.resolve("err")))
            .find()) {
      Thread.sleep(20);
    }
    solving.destroy();
    assertThat(await(solving).out()).contains("stopped early", "battery used");
  }

  @Test
  void theLauncherWorksThroughALinkFromElsewhere() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("link"), CHECKOUT.resolve("mdsp"));
    assertThat(await(start(Map.of(), link, "--version")).out()).isEqualTo("mdsp " + VERSION + "\n");
  }

  @Test
  void theLauncherNamesWhatIsMissing() throws Exception {
    Path launcher =
        Files.copy(
            CHECKOUT.resolve("mdsp"), folder.resolve("mdsp"), StandardCopyOption.COPY_ATTRIBUTES);
    Path path = Files.createDirectory(folder.resolve("path"));
    Files.createSymbolicLink(path.resolve("dirname"), Programs.find("dirname").orElseThrow());
    assertThat(await(start(Map.of("PATH", path.toString(), "JAVA_HOME", ""), launcher)).err())
        .startsWith("mdsp: Java is missing");
    assertThat(
            await(
                start(
                    Map.of("PATH", path.toString(), "JAVA_HOME", System.getProperty("java.home")),
                    launcher)))
        .extracting(Ran::status, Ran::out, ran -> ran.err().startsWith("mdsp: Maven is missing"))
        .containsExactly(2, "", true);
  }

  private Ran shell(String script) throws Exception {
    return await(start(Map.of(), "sh", "-c", script));
  }

  @Test
  void outputToADescriptorAppendsAndAClosedPipeIsQuiet() throws Exception {
    assertThat(
            shell(
                    "echo earlier > log; bin/mdsp solve examples/tiny.json -o /dev/stdout >> log;"
                        + " cat log")
                .out())
        .startsWith("earlier\n")
        .contains("optimal");
    assertThat(shell("bin/mdsp generate --family dense -n 20000 -m 2 | head -c 1"))
        .isEqualTo(new Ran(0, "{", ""));
  }

  @Test
  @Tag("long")
  void aSignalEndsARunThatIsBlockedOnAPipe() throws Exception {
    mdsp("generate", "--family", "dense", "-n", 20_000, "-m", 2, "-o", "big.json");
    Process blocked =
        new ProcessBuilder(
                home.resolve("bin/mdsp").toString(),
                "solve",
                "big.json",
                "-a",
                "mr-m",
                "--format",
                "csv")
            .directory(home.toFile())
            .start();
    try {
      assertThat(blocked.getInputStream().read()).isEqualTo('i');
      blocked.toHandle().destroy();
      assertThat(blocked.waitFor(1, TimeUnit.MINUTES)).isTrue();
    } finally {
      blocked.destroyForcibly();
    }
  }

  @Test
  void aLocaleThatIsNotInstalledStillOpensAnyName() throws Exception {
    assertThat(
            shell(
                    "name=$(printf 'gr\\303\\266\\303\\237e.json'); cp examples/tiny.json $name;"
                        + " unset LC_ALL LC_CTYPE; LANG=xx_XX.UTF-8 bin/mdsp solve $name; rm $name")
                .out())
        .contains("optimal");
  }

  @ParameterizedTest
  @CsvSource({"tiny, 0", "route, 2"})
  @Tag("long")
  void thePythonCheckerTakesPlainNumbersAndNoClockTimes(String name, int status) throws Exception {
    assumeTrue(Programs.find("python3").isPresent(), "python3 is not on the PATH");
    String instance = "examples/" + name + ".json";
    mdsp("solve", instance, "--proof", "proof.gz", "-o", "plan.json");
    assertThat(
            shell("python3 examples/check_proof.py " + instance + " plan.json proof.gz").status())
        .isEqualTo(status);
  }

  @Test
  void theManualsExperimentGivesItsTableAndItsPlots() throws Exception {
    String command =
        Files.readAllLines(home.resolve("docs/experiments.md")).stream()
            .filter(line -> line.startsWith("./mdsp compare"))
            .collect(MoreCollectors.onlyElement());
    Ran ran = shell(command.replace("./mdsp", "bin/mdsp"));
    assertThat(ran.err()).isEmpty();
    assertThat(ran.out().lines().skip(1))
        .hasSize(2 * 2 * 2 * 2)
        .allMatch(
            row -> row.matches("(dense|unit) .* 10 +[01]\\.\\d{4} +[01]\\.\\d{4} +optimum .*"));
    assertThat(home.resolve("plots.html")).content().contains("dense, 3 drones", "mean seconds");
  }
}
