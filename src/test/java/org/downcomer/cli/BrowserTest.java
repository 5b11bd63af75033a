package org.downcomer.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.downcomer.report.format.Resources;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens reports in headless Chromium. Without one it is skipped, unless CI=true. */
class BrowserTest {
  private static String chromium;

  @TempDir Path folder;

  @BeforeAll
  static void findChromium() {
    chromium =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(
                place -> Stream.of("chromium", "google-chrome").map(name -> new File(place, name)))
            .filter(File::canExecute)
            .map(File::getPath)
            .findFirst()
            .orElse(null);
    assumeTrue(chromium != null || "true".equals(System.getenv("CI")), "Chromium is not installed");
    assertThat(chromium).as("Chromium, which CI must install").isNotNull();
  }

  @ParameterizedTest
  @MethodSource("org.downcomer.cli.Sandbox#commandLines")
  void everyCommandsPageDraws(String line) throws Exception {
    Cli run = new Sandbox(folder).run(line + " --report page.html");
    assertThat(run.status()).as(run.err()).isZero();
    open(folder.resolve("page.html"));
  }

  @Test
  void aColumnsPageHasItsChartsAndTables() throws Exception {
    Path page = folder.resolve("page.html");
    Cli.run("run", "columns/depropanizer.yaml", "--report", page);
    JsonNode seen = open(page);
    assertThat(texts(seen))
        .contains("temperature (C)", "flow (kmol/h)", "liquid", "vapor", "n-pentane")
        .contains(
            "Traces in the liquid", "McCabe-Thiele: propane and isobutane", "Residual history");
    assertThat(seen.at("/charts/0/tip").asText())
        .matches("temperature\nstage: \\d+ \ntemperature: [\\d.]+ C");
    assertThat(page)
        .content(UTF_8)
        .contains("feed, stage 18", "<h2>Streams", "<h2>Constants", "<h2>Interaction");
  }

  @Test
  void namesStayText() throws Exception {
    String name = "</script><img src=x onerror=errors.push(1)><b>&amp;{a|b}";
    String text =
        Files.readString(Path.of("columns/absorber.yaml"))
            .replace("Lean-oil absorber", "'" + name + "'")
            .replace("lean oil", "'" + name + "'")
            .replace(
                "  murphree:",
                "  side-draws: [{name: <b>, stage: 3, phase: vapor, flow: 1 mol/s}]\n  murphree:");
    Path page = folder.resolve("page.html");
    Path broken = Files.writeString(folder.resolve("broken.yaml"), "<b>: 1");
    Cli.run("run", Files.writeString(folder.resolve("a.yaml"), text), broken, "--report", page);
    JsonNode seen = open(page);
    assertThat(seen.get("heading").asText()).isEqualTo(name);
    assertThat(texts(seen)).contains(name);
  }

  private static List<String> texts(JsonNode seen) {
    List<String> texts = new ArrayList<>();
    seen.findValues("texts").forEach(chart -> chart.forEach(text -> texts.add(text.asText())));
    return texts;
  }

  /** Checks what holds for every page, and gives what the probe saw. */
  private JsonNode open(Path page) throws IOException, InterruptedException {
    String html = Files.readString(page);
    String probed =
        html.replace(
                "<head>", "<head><script>var errors = []; onerror = e => errors.push(e);</script>")
            + "<script>"
            + Resources.text("org/downcomer/cli/probe.js")
            + "</script>";
    Path copy = Files.writeString(folder.resolve("probed.html"), probed);
    Cli browser =
        Cli.process(
            folder,
            chromium,
            "--headless",
            "--no-sandbox",
            "--disable-gpu",
            "--disable-background-networking",
            "--host-resolver-rules=MAP * ~NOTFOUND",
            "--user-data-dir=" + folder.resolve("profile"),
            "--window-size=1200,900",
            "--dump-dom",
            copy.toUri());
    String dom = browser.out();
    assertThat(dom.contains("<title>%7B"))
        .as("the probe ran to its end: " + browser.err())
        .isTrue();
    String title =
        dom.substring(dom.indexOf("<title>") + "<title>".length(), dom.indexOf("</title>"));
    JsonNode seen = Cli.parse(URLDecoder.decode(title, UTF_8));
    assertThat(seen.get("errors")).isEmpty();
    assertThat(seen.get("injected").asInt()).isZero();
    assertThat(seen.get("fetched").asInt()).isZero();
    for (JsonNode chart : seen.get("charts")) {
      assertThat(chart.get("wellFormed").asBoolean()).as(chart.toString()).isTrue();
      assertThat(chart.get("texts")).hasSizeGreaterThan(5);
      assertThat(chart.get("tip").asText()).as(chart.toString()).containsPattern(": -?\\d");
    }
    return seen;
  }
}
