package dev.boxproof.model;

/** Small OSiL and OSrL files for tests. */
final class OsFiles {
  static final String BY_ROW =
      """
      <start><el>0</el><el mult="2" incr="2">1</el></start>
      <colIdx><el>1</el><el mult="2" incr="2">0</el></colIdx>
      <value><el>2</el><el mult="2">1</el></value>""";

  /** The model of {@link NlFiles#MODEL}, with the variables a, b[1,2] and n. */
  static final String MODEL =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <osil xmlns="os.optimizationservices.org">
      <instanceHeader><name>test</name></instanceHeader>
      <instanceData>
      <variables numberOfVariables="3">
      <var name="a" lb="-INF"/><var name="b[1,2]" lb="-1"/><var name="n" type="I" ub="5"/>
      </variables>
      <objectives numberOfObjectives="1">
      <obj maxOrMin="max" numberOfObjCoef="1"><coef idx="2">3</coef></obj>
      </objectives>
      <constraints numberOfConstraints="2">
      <con name="ring" lb="1" ub="4"/><con lb="3" ub="3" constant=".5"/>
      </constraints>
      <linearConstraintCoefficients numberOfValues="3">
      """
          + BY_ROW
          + """
          </linearConstraintCoefficients>
          <quadraticCoefficients numberOfQuadraticTerms="1">
          <qTerm idx="-1" idxOne="0" idxTwo="1"/>
          </quadraticCoefficients>
          <nonlinearExpressions numberOfNonlinearExpressions="1">
          <nl idx="0"><square><variable idx="0"/></square></nl>
          </nonlinearExpressions>
          </instanceData>
          </osil>""";

  /** The point (1.5, 0.25, 1), in another order than the model's. */
  static final String RESULT =
      """
      <osrl><general><otherResults><other name="DualObjectiveBound" value="7"/></otherResults></general>
      <optimization numberOfVariables="3"><solution><status type="globallyOptimal"/>
      <variables><values numberOfVar="3"><var idx="0" name="n">1</var>
      <var idx="1" name="a">1.5</var><var idx="2" name="b[1,2]">.25</var></values></variables>
      <objectives><values><obj idx="-1">3.375</obj></values></objectives>
      </solution></optimization></osrl>""";

  private OsFiles() {}

  /** Minimise an expression in two variables, for which X and Y stand. */
  static String minimising(String expression) {
    return "<osil><instanceData><variables><var mult='2'/></variables><objectives><obj/></objectives>"
        + "<nonlinearExpressions><nl idx='-1'>"
        + expression.replace("X", "<variable idx='0'/>").replace("Y", "<variable idx='1'/>")
        + "</nl></nonlinearExpressions></instanceData></osil>";
  }
}
