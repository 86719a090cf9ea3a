package org.scanless.report.output.pdf;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.svgsupport.BatikSVGDrawer;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.EnumSet;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.FontMappers;

/** Prints the report's XHTML as a PDF. It opens no URL, and the same text gives the same bytes. */
public final class ReportPdf {

  private ReportPdf() {}

  public static byte[] of(String xhtml) {
    System.setProperty("java.awt.headless", "true");
    XRLog.setLoggingEnabled(false);
    FontMappers.set(new OneFont());
    try (InputStream face = OneFont.open()) {
      // The library that draws the pictures takes a font only as a file.
      Path font = Files.createTempFile("scanless-", ".ttf");
      try {
        Files.copy(face, font, StandardCopyOption.REPLACE_EXISTING);
        return print(xhtml, font);
      } finally {
        Files.deleteIfExists(font);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] print(String xhtml, Path font) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PdfRendererBuilder builder = new PdfRendererBuilder();
    builder.useFont(
        font.toFile(),
        "Report",
        400,
        BaseRendererBuilder.FontStyle.NORMAL,
        true,
        EnumSet.of(
            BaseRendererBuilder.FSFontUseCase.DOCUMENT, BaseRendererBuilder.FSFontUseCase.SVG));
    builder.useSVGDrawer(new BatikSVGDrawer());
    builder.useExternalResourceAccessControl(
        (uri, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
    builder.withProducer("scanless").withHtmlContent(xhtml, null).toStream(bytes);
    try (PdfBoxRenderer renderer = builder.buildPdfRenderer();
        PDDocument document = renderer.createPDFKeepOpen()) {
      document.getDocumentInformation().setCreationDate(null);
      document.setDocumentId(0L);
      document.save(bytes);
    }
    return bytes.toByteArray();
  }
}
