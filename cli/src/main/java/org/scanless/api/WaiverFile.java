package org.scanless.api;

import java.nio.file.Path;
import java.util.List;
import org.scanless.report.finding.WaiverReader;
import org.scanless.report.finding.Waivers;

/** The findings that a user has accepted, each with a reason. One file may serve many programs. */
public final class WaiverFile {
  private final Waivers waivers;

  private WaiverFile(Waivers waivers) {
    this.waivers = waivers;
  }

  /**
   * {@return the waivers in a file}
   *
   * @param file CSV, as the manual's page on findings describes it
   */
  public static WaiverFile read(Path file) {
    return new WaiverFile(ScanlessException.guard(() -> WaiverReader.read(file)));
  }

  /**
   * {@return a note for each waiver that covers nothing}
   *
   * @param analyses all that were made with these waivers
   */
  public List<Message> unused(List<Analysis> analyses) {
    return Message.of(
        waivers.unused(analyses.stream().flatMap(each -> each.covered().stream()).toList()));
  }

  Waivers waivers() {
    return waivers;
  }
}
