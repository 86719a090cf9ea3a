package org.scanless.report;

import static java.util.Objects.requireNonNull;

import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.scanless.report.finding.Findings;

/** The files of {@code --emit report} and {@code --emit pdf}. */
public final class ReportFiles {
  public static final String PAGE = "report.html";
  public static final String TABLE = "response-times.csv";
  public static final String PDF = "report.pdf";

  /**
   * The characters that the rungs' pictures may take: some 20,000 small rungs, or 450 in the PDF.
   */
  private static final long PAGE_ROOM = 10_000_000;

  private static final long PDF_ROOM = 200_000;

  private ReportFiles() {}

  /** The name and text of the page and of the table. */
  public static SortedMap<String, String> of(Build build, ResponseTimes times, Findings findings) {
    return new TreeMap<>(
        Map.of(
            PAGE,
            print(ReportPage.of(build, times, findings, PAGE_ROOM), false),
            TABLE,
            ResponseCsv.print(build, times)));
  }

  public static byte[] pdf(Build build, ResponseTimes times, Findings findings) {
    String xhtml = print(ReportPage.of(build, times, findings, PDF_ROOM), true);
    return ReportPdf.of(xhtml.replaceAll("[\\p{Cc}&&[^\\n]]|[\\p{Cs}\\uFFFE\\uFFFF]", " "));
  }

  /** The templates' suffix makes FreeMarker escape every value as HTML. */
  private static String print(Map<String, Object> page, boolean pdf) {
    Configuration templates = new Configuration(Configuration.VERSION_2_3_34);
    templates.setClassForTemplateLoading(ReportFiles.class, "");
    templates.setDefaultEncoding(StandardCharsets.UTF_8.name());
    templates.setLocale(Locale.ROOT);
    templates.setLocalizedLookup(false);
    templates.setNumberFormat("c");
    templates.setLogTemplateExceptions(false);
    templates.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    StringWriter text = new StringWriter();
    try (InputStream resource = ReportFiles.class.getResourceAsStream("report.js")) {
      // The page's policy lets this script run, and no other.
      byte[] script = requireNonNull(resource).readAllBytes();
      page.put("script", new String(script, StandardCharsets.UTF_8));
      page.put(
          "scriptHash",
          Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-256").digest(script)));
      page.put("pdf", pdf);
      templates.getTemplate("report.ftlh").process(page, text);
    } catch (IOException | TemplateException | NoSuchAlgorithmException e) {
      throw new IllegalStateException("the report's template failed", e);
    }
    return text.toString();
  }
}
