package dev.switchgen.explore;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.explore.Criteria.Goal;
import dev.switchgen.testing.Browser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
  private static final String NUMBERS = "tbody td:first-child";
  private static final String TEXT = "e.textContent";
  private static final String LUTS = "th:nth-child(8) button";

  @Test
  void worksInABrowserWithNoOtherFile(@TempDir Path folder) throws Exception {
    String html = Page.html(Reports.of(Goal.BANDWIDTH, Map.of()), Reports.CANDIDATES);
    try (Browser browser = new Browser(folder)) {
      browser.open(Files.writeString(folder.resolve("page.html"), html));
      assertThat(browser.each("html", "performance.getEntriesByType('resource').length"))
          .containsExactly("0");
      assertThat(browser.each("head title", TEXT)).containsExactly("Which switch for a?");
      assertThat(browser.each("tr.invalid small", TEXT)).containsExactly(Reports.HOSTILE);
      assertThat(browser.each(".winner a", TEXT)).containsExactly("#6 ports = 7");
      assertThat(browser.each("img", "e.naturalWidth > 100")).hasSize(6).containsOnly("true");
      // Five designs in three panels; and for six designs, a latency, two throughputs and a legend.
      assertThat(browser.each("#trade-offs circle", TEXT)).hasSize(15);
      assertThat(browser.each("#curves .marker", TEXT)).hasSize(24);

      assertThat(browser.each(NUMBERS, TEXT)).containsExactly("6", "4", "1", "2", "3", "5", "7");
      assertThat(browser.each(LUTS, TEXT)).containsExactly("LUTs");
      browser.click(LUTS);
      assertThat(browser.each(NUMBERS, TEXT)).containsExactly("1", "2", "4", "3", "6", "5", "7");
      browser.click(LUTS);
      assertThat(browser.each(NUMBERS, TEXT)).containsExactly("5", "6", "3", "4", "2", "1", "7");

      browser.click("#trade-offs a[href='#design-3'] circle");
      assertThat(browser.each("details[open]", "e.id")).containsExactly("design-6", "design-3");
    }
  }
}
