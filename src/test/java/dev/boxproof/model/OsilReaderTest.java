package dev.boxproof.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.boxproof.claim.InputException;
import dev.boxproof.expr.Expr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OsilReaderTest extends ReaderTestBase {
  @Test
  void readsRowMajorColumnMajorAndBinaryArrays() {
    assertIsTheTestModel(model(OsFiles.MODEL));
    String byColumn =
        """
        <start><el mult="4" incr="1">0</el></start>
        <rowIdx><base64BinaryData sizeOf="4">AQAAAAAAAAABAAAA</base64BinaryData></rowIdx>
        <value><el mult="2" incr="1">1</el><el>1</el></value>""";
    assertIsTheTestModel(model(OsFiles.MODEL.replace(OsFiles.BY_ROW, byColumn)));
  }

  @Test
  void honoursEncodings() {
    assertIsTheTestModel(model(OsFiles.MODEL.replace("UTF-8", "UTF-16").getBytes(UTF_16)));
    String latin = OsFiles.MODEL.replace("UTF-8", "ISO-8859-1").replace("\"a\"", "\"é\"");
    assertEquals("é", model(latin.getBytes(ISO_8859_1)).variables().get(0).name());
  }

  @ParameterizedTest
  @CsvSource({
    "<minus>X<minus>Y<negate>X</negate></minus></minus>, -2",
    "<sum><sum/><product/><times>XY</times><plus>XY</plus></sum>, 4.5",
    "<product><variable idx='1' coef='3'/><number value='.5'/>Y</product>, 6",
    "<divide><PI/><E/></divide>, 1.15572734979",
    "<power>YX</power>, 1.41421356237",
    "<signpower><negate>Y</negate><number value='2'/></signpower>, -4",
    "<signpower><negate>Y</negate>X</signpower>, -1.41421356237",
    "<log>YX</log>, -1",
    "<log10>Y</log10>, 0.30102999566",
    "<mean>XY</mean>, 1.25",
    "<max>X<min>XY</min><abs>Y</abs></max>, 2",
    "<cot>X</cot>, 1.83048772171",
    "<sec>X</sec>, 1.13949392732",
    "<csch>X</csch>, 1.91903475133",
    "<arcsec>Y</arcsec>, 1.04719755120",
    "<arccoth>Y</arccoth>, 0.54930614433",
    "<arcsech>X</arcsech>, 1.31695789692",
    "<arctan>X</arctan>, 0.46364760900",
  })
  void operatorsKeepTheirValues(String expression, double expected) {
    assertEquals(expected, objectiveAt(model(OsFiles.minimising(expression)), 0.5, 2), 1e-10);
  }

  @ParameterizedTest
  @CsvSource({
    "<erf>X</erf>, the operator erf is not supported",
    "<if>XXY</if>, the operator if is not supported",
    "<minus>XYX</minus>, minus does not take 3 arguments",
    "<variable idx='0'>Y</variable>, variable does not take 1 arguments",
    "XY, expected one expression",
    "<variable idx='2'/>, there is no variable 2",
  })
  void refusesOperatorsByName(String expression, String cause) {
    assertRefused(cause, () -> model(OsFiles.minimising(expression)));
  }

  @ParameterizedTest
  @CsvSource({
    "</instanceData>, <specialOrderedSets/></instanceData>, <specialOrderedSets> is not supported",
    "type=\"I\", type=\"S\", type 'S'",
    "type=\"I\", mult=\"2000000000\", declares 3 variables",
    "<el mult=\"2\">, <el mult=\"2000000000\">, declares 3 linear coefficients",
    "<start><el>0, <start><el>1, must rise from 0",
    "idx=\"-1\", idx=\"-2\", there is no objective 1",
    "lb=\"-1\", lb=\"INF\", no number lies between",
    "<osil , <!DOCTYPE osil [<!ENTITY e 'text'>]><osil , DOCTYPE",
    "<name>test, <name>&e;, malformed",
  })
  void refusesWhatItCannotReadFaithfully(String from, String to, String cause) {
    assertRefused(cause, () -> model(OsFiles.MODEL.replace(from, to)));
  }

  @Test
  void refusesEveryTruncation() {
    for (int length = 1; length < OsFiles.MODEL.length(); length += 3) {
      String cut = OsFiles.MODEL.substring(0, length);
      assertThrows(InputException.class, () -> model(cut), cut);
    }
  }

  @Test
  void longChainsBecomeShallow() {
    String chain = "<plus>X".repeat(20_000) + "Y" + "</plus>".repeat(20_000);
    assertEquals(10_002, objectiveAt(model(OsFiles.minimising(chain)), 0.5, 2));
  }

  @Test
  void aSemicontinuousVariableMayAlsoBeZero() {
    Model model = model(OsFiles.MODEL.replace("type=\"I\"", "type=\"D\" lb=\"2\""));
    assertEquals("n in [0, 5]", model.variables().get(2).toString());
    Expr slack = model.rows().get(2).conditions().get(0).expr();
    assertEquals(0, value(model, slack, 0, 0, 0), 0);
    assertEquals(-1, value(model, slack, 0, 0, 1));
    assertEquals(1, value(model, slack, 0, 0, 3));
  }
}
