package org.downcomer.report.format;

import java.util.List;
import java.util.stream.IntStream;
import org.downcomer.input.yaml.SourceText;
import org.downcomer.report.document.Chart;
import org.downcomer.report.document.Report;
import org.downcomer.report.document.Result;
import org.downcomer.report.document.Table;
import org.downcomer.units.UnitSystem;

/** Writes reports as one page that holds its own style and scripts, and so works offline. */
public final class HtmlFormat {
  /** From the Apache ECharts WebJar, whose version the build names too. */
  private static final String CHART_LIBRARY =
      "META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  /** Whatever a name may hold, the page can fetch nothing. */
  private static final String POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

  /** A wider table is cut into parts, each led by its first column, so that it fits on paper. */
  private static final int MOST_COLUMNS = 8;

  private final StringBuilder page = new StringBuilder();
  private boolean hasChart;

  private HtmlFormat() {}

  /** The page, with a section for each report, and the maker's name at its foot. */
  public static String of(List<Report> reports, String maker) {
    HtmlFormat html = new HtmlFormat();
    StringBuilder page = html.page;
    page.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    page.append("<meta http-equiv=\"Content-Security-Policy\" content=\"" + POLICY + "\">\n");
    page.append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    html.element("title", reports.size() == 1 ? reports.get(0).title() : reports.size() + " cases");
    page.append("<style>\n")
        .append(Resources.text("org/downcomer/report/report.css"))
        .append("</style>\n</head>\n<body>\n");
    for (Report report : reports) {
      html.section(report);
    }
    html.element("footer", maker);
    if (html.hasChart) {
      page.append("<script>\n").append(Resources.text(CHART_LIBRARY)).append("\n</script>\n");
      page.append("<script>\n")
          .append(Resources.text("org/downcomer/report/report.js"))
          .append("</script>\n");
    }
    return page.append("</body>\n</html>\n").toString();
  }

  private void section(Report report) {
    page.append("<section>\n<header>");
    element("h1", report.title());
    if (report.status() != null) {
      boolean doubted = report.status() == Result.Status.CONVERGED && !report.warnings().isEmpty();
      element(
          "span",
          "status " + (doubted ? "doubted" : report.status()),
          report.status() + (doubted ? ", with warnings" : ""));
    }
    page.append("</header>\n");
    report.message().lines().forEach(line -> element("p", "message", line));
    report.warnings().forEach(warning -> element("p", "warning", "Warning: " + warning));
    for (Table table : report.tables()) {
      if (table.isShown() && table.isLeading()) {
        table(table, report.units());
      }
    }
    page.append("<div class=\"summary\">\n<div>\n<dl>\n");
    for (Report.Fact fact : report.facts()) {
      element("dt", fact.label());
      element("dd", fact.text());
    }
    page.append("</dl>\n");
    report.notes().forEach(note -> element("p", note));
    page.append("</div>\n");
    for (String drawing : report.drawings()) {
      page.append("<figure class=\"drawing\">").append(drawing).append("</figure>\n");
    }
    page.append("</div>\n<div class=\"charts\">\n");
    for (Chart chart : report.charts()) {
      if (!chart.isEmpty()) {
        hasChart = true;
        // With every "<" escaped, no name can end the script element.
        page.append("<figure class=\"chart\"><script type=\"application/json\">");
        page.append(chart.json(report.units()).replace("<", "\\u003c"));
        page.append("</script></figure>\n");
      }
    }
    page.append("</div>\n");
    for (Report.Fact listing : report.listings()) {
      element("h2", listing.label());
      page.append("<pre>");
      listing.text().lines().forEach(line -> page.append(escaped(line)).append('\n'));
      page.append("</pre>\n");
    }
    for (Table table : report.tables()) {
      if (table.isShown() && !table.isLeading()) {
        table(table, report.units());
      }
    }
    page.append("</section>\n");
    report.parts().forEach(this::section);
  }

  private void table(Table table, UnitSystem units) {
    element("h2", table.title());
    int count = table.headings().size();
    int step = count > MOST_COLUMNS + 2 ? MOST_COLUMNS : count;
    for (int from = 1; from == 1 || from < count; from += step) {
      IntStream rest = IntStream.range(from, Math.min(count, from + step));
      part(table, IntStream.concat(IntStream.of(0), rest).toArray(), units);
    }
  }

  private void part(Table table, int[] columns, UnitSystem units) {
    page.append("<div class=\"scroll\"><table>\n<thead><tr>");
    String[][] cells = new String[table.headings().size()][];
    for (int c : columns) {
      Table.Heading heading = table.headings().get(c);
      cells[c] = table.written(c, units);
      page.append(heading.dimension() == null ? "<th class=\"text\">" : "<th>");
      // A study's headings are long paths, which may wrap after a dot.
      page.append(escaped(heading.title()).replace(".", ".<wbr>"));
      element("small", heading.unit(units).symbol());
      page.append("</th>");
    }
    page.append("</tr></thead>\n<tbody>\n");
    for (int r = 0; r < table.rows(); r++) {
      page.append("<tr>");
      for (int c : columns) {
        page.append(table.headings().get(c).dimension() == null ? "<td class=\"text\">" : "<td>");
        page.append(escaped(cells[c][r])).append("</td>");
      }
      page.append("</tr>\n");
    }
    page.append("</tbody></table></div>\n");
  }

  private void element(String tag, String text) {
    page.append("<" + tag + ">").append(escaped(text)).append("</" + tag + ">\n");
  }

  private void element(String tag, String style, String text) {
    page.append("<" + tag + " class=\"" + style + "\">");
    page.append(escaped(text)).append("</" + tag + ">\n");
  }

  public static String escaped(String text) {
    return SourceText.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
