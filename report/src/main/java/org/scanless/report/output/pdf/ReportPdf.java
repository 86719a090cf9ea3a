package org.scanless.report.output.pdf;

import com.openhtmltopdf.extend.FSStream;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.svgsupport.BatikSVGDrawer;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;

/** Prints the report's XHTML as a PDF. It opens no URL, and the same text gives the same bytes. */
public final class ReportPdf {
  /** The one resource that a page may load. pdf.css names it. */
  private static final String FONT_URI = "scanless:font";

  private ReportPdf() {}

  /**
   * The libraries keep their log switch and their font mapper for the whole JVM. So PDFs are
   * printed one at a time, and both are put back for whoever else uses them.
   */
  public static synchronized byte[] of(String xhtml) {
    // The switch has no value until something has set the log up.
    XRLog.listRegisteredLoggers();
    boolean logged = XRLog.isLoggingEnabled();
    FontMapper usual = FontMappers.instance();
    try {
      XRLog.setLoggingEnabled(false);
      FontMappers.set(new OneFont(usual));
      return print(xhtml);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      FontMappers.set(usual);
      XRLog.setLoggingEnabled(logged);
    }
  }

  private static byte[] print(String xhtml) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PdfRendererBuilder builder = new PdfRendererBuilder();
    builder.useProtocolsStreamImplementation(uri -> new FontStream(), "scanless");
    builder.useSVGDrawer(new BatikSVGDrawer());
    for (ExternalResourceControlPriority when : ExternalResourceControlPriority.values()) {
      builder.useExternalResourceAccessControl((uri, type) -> FONT_URI.equals(uri), when);
    }
    builder.withProducer("scanless").withHtmlContent(xhtml, null).toStream(bytes);
    try (PdfBoxRenderer renderer = builder.buildPdfRenderer();
        PDDocument document = renderer.createPDFKeepOpen()) {
      document.getDocumentInformation().setCreationDate(null);
      document.setDocumentId(0L);
      document.save(bytes);
    }
    return bytes.toByteArray();
  }

  private static final class FontStream implements FSStream {
    @Override
    public InputStream getStream() {
      return OneFont.open();
    }

    @Override
    public Reader getReader() {
      throw new UnsupportedOperationException("a font is not text");
    }
  }
}
