package dev.switchgen.bench.plot;

import static org.assertj.core.api.Assertions.assertThat;

import dev.switchgen.bench.plot.Series.Point;
import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

@Tag("quick")
class LinePlotTest {
  private static Document draw(String name, Point... points) throws Exception {
    String svg =
        LinePlot.svg(
            name,
            List.of(
                new Panel(
                    "x",
                    "y",
                    List.of(new Series(name, List.of(points), Double.POSITIVE_INFINITY)))));
    assertThat(svg).doesNotContain("NaN", "Infinity");
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)));
  }

  private static double at(Document plot, int point, String coordinate) throws Exception {
    String outline =
        XPathFactory.newInstance()
            .newXPath()
            .evaluate("(//*[@class='marker'])[" + (point + 1) + "]/@d", plot);
    return Double.parseDouble(outline.split("[A-Za-z ]")[coordinate.equals("x") ? 1 : 2]);
  }

  @Test
  void placesPointsInProportion() throws Exception {
    Document plot = draw("a", new Point(0.5, 5, 0), new Point(1, 10, 0), new Point(0, 0, 0));
    assertThat(at(plot, 0, "x")).isPositive().isEqualTo(at(plot, 1, "x") / 2);
    assertThat(at(plot, 0, "y")).isPositive().isEqualTo(at(plot, 2, "y") / 2);
  }

  @Test
  void keepsNamesAsTextEvenWithNoPoints() throws Exception {
    String name = "<script>'a' & %s</script>";
    Document plot = draw(name);
    assertThat(plot.getElementsByTagName("script").getLength()).isZero();
    assertThat(plot.getElementsByTagName("title").item(0).getTextContent()).isEqualTo(name);
  }

  @Test
  void choosesRoundTicks() {
    assertThat(Axis.linear(17).ticks()).containsExactly(0.0, 5.0, 10.0, 15.0, 20.0);
    assertThat(Axis.logarithmic(3, 130).ticks())
        .containsExactly(2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0);
  }
}
