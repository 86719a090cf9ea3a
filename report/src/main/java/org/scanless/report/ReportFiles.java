package org.scanless.report;

import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The files of {@code --emit report}. */
public final class ReportFiles {
  public static final String PAGE = "report.html";
  public static final String TABLE = "response-times.csv";

  private ReportFiles() {}

  /** Each file's name and text. */
  public static SortedMap<String, String> of(Build build, ResponseTimes times) {
    return new TreeMap<>(Map.of(PAGE, page(build, times), TABLE, ResponseCsv.print(build, times)));
  }

  /** The template's suffix makes FreeMarker escape every value as HTML. */
  private static String page(Build build, ResponseTimes times) {
    Configuration templates = new Configuration(Configuration.VERSION_2_3_34);
    templates.setClassForTemplateLoading(ReportFiles.class, "");
    templates.setDefaultEncoding(StandardCharsets.UTF_8.name());
    templates.setLocale(Locale.ROOT);
    templates.setLocalizedLookup(false);
    templates.setNumberFormat("c");
    templates.setLogTemplateExceptions(false);
    templates.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    StringWriter text = new StringWriter();
    try {
      templates.getTemplate("report.ftlh").process(ReportPage.of(build, times), text);
    } catch (IOException | TemplateException e) {
      throw new IllegalStateException("the report's template failed", e);
    }
    return text.toString();
  }
}
