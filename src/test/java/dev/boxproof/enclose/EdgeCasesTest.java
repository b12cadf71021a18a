package dev.boxproof.enclose;

import static dev.boxproof.support.RandomExpressions.X;
import static dev.boxproof.support.RandomExpressions.Y;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.boxproof.claim.ClaimParser;
import dev.boxproof.claim.Domain;
import dev.boxproof.enclose.Evaluation.Outcome;
import dev.boxproof.expr.Expr;
import dev.boxproof.interval.Interval;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Zeros, subnormals, overflow, poles and domain edges, for both evaluators. */
class EdgeCasesTest {
  private static final Domain PLANE =
      ClaimParser.parseBounds(List.of("x in [-inf, inf]", "y in [-inf, inf]"));

  /** The enclosure must hold the true range and lie in the outer one. */
  @ParameterizedTest(name = "{0} on {1} {2}")
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          # f ; x ; y ; true range ; outer range ; defined
          x*y + 3*x + x^3 ; [0]        ; [-1, 2]    ; [0]         ; [0]              ; true
          x*y             ; [0]        ; [entire]   ; [0]         ; [0]              ; true
          x*y             ; [0, 1]     ; [0, inf]   ; [0, inf]    ; [0, inf]         ; true
          sqrt(0.1*x*y)   ; [0, 1]     ; [0, 10]    ; [0, 1]      ; [0, 1.001]       ; true
          sqrt(x^2 + y^4) ; [-3, 1]    ; [-2, 2]    ; [0, 5]      ; [0, 5.001]       ; true
          sqrt(2*x - 1)   ; [0.5, 1]   ; [0]        ; [0, 1]      ; [0, 1.001]       ; true
          -abs(x)         ; [-2, 1]    ; [0]        ; [-2, 0]     ; [-2, 0]          ; true
          log(x) + exp(y) ; [1]        ; [0]        ; [1]         ; [0.999, 1.001]   ; true
          x*y             ; [1e-200]   ; [1e-200]   ; [1e-400]    ; [0, 1e-322]      ; true
          x*y             ; [1e-200]   ; [-1e-200]  ; [-1e-400]   ; [-1e-322, 0]     ; true
          x^2             ; [1e-170]   ; [0]        ; [1e-340]    ; [0, 1e-322]      ; true
          x^3             ; [-1e-110]  ; [0]        ; [-1e-330]   ; [-1e-322, 1e-322]; true
          x/4             ; [0x1p-1074]; [0]        ; [0x1p-1076] ; [-1e-322, 1e-322]; true
          1/x             ; [0x1p-1074]; [0]        ; [0x1p1074]  ; [1e308, inf]     ; true
          exp(x)          ; [-1e4]     ; [0]        ; [1e-4343]   ; [0, 1e-322]      ; true
          2*exp(x)        ; [1e3, 1e4] ; [0]        ; [1e435]     ; [1e308, inf]     ; true
          (x + y)/4       ; [1.6e308]  ; [1.6e308]  ; [8e307]     ; [4e307, inf]     ; true
          x^2 - y^2       ; [1e200]    ; [1e200]    ; [0]         ; [entire]         ; true
          1/x^2           ; [1e200]    ; [0]        ; [1e-400]    ; [0, 1e-307]      ; true
          1e-400*x        ; [1e300]    ; [0]        ; [1e-100]    ; [0, 1e-20]       ; true
          1e400*x         ; [0, 1]     ; [0]        ; [0, 1e400]  ; [0, inf]         ; true
          1/x             ; [0, 2]     ; [0]        ; [0.5, inf]  ; [0.499, inf]     ; false
          1/x             ; [-1, 2]    ; [0]        ; [entire]    ; [entire]         ; false
          y/x             ; [0]        ; [1]        ; [empty]     ; [empty]          ; false
          0*log(x)        ; [-1, 1]    ; [0]        ; [0]         ; [0]              ; false
          log(x)^0        ; [0, 1]     ; [0]        ; [1]         ; [1]              ; false
          x + log(-pi)    ; [0, 1]     ; [0]        ; [empty]     ; [empty]          ; false
          sqrt(x)         ; [-1e-320, 4]; [0]       ; [0, 2]      ; [0, 2.001]       ; false
          max(sqrt(x), y) ; [-2, -1]   ; [5]        ; [empty]     ; [empty]          ; false
          x^0.7           ; [0, 1]     ; [0]        ; [0, 1]      ; [0, 1]           ; true
          x^1.5           ; [-1, 4]    ; [0]        ; [0, 8]      ; [0, 8.001]       ; false
          x^-0.3          ; [0, 1]     ; [0]        ; [1, inf]    ; [1, inf]         ; false
          x^y             ; [0]        ; [1, 2]     ; [0]         ; [0]              ; true
          x^y             ; [0, 1]     ; [0, 2]     ; [0, 1]      ; [0, 1]           ; false
          x^y             ; [-2]       ; [2]        ; [empty]     ; [empty]          ; false
          x^(1e30 + 1)    ; [-1, 0.5]  ; [0]        ; [-1, 0]     ; [-1, 1e-300]     ; true
          asin(x)         ; [-1, 1]    ; [0]        ; [-1.57, 1.57]; [-1.58, 1.58]   ; true
          acos(x)         ; [1, 1.1]   ; [0]        ; [0]         ; [0]              ; false
          tan(x)          ; [0, 1.57]  ; [0]        ; [0, 1255]   ; [0, 1256]        ; true
          tan(x)          ; [0, 1.58]  ; [0]        ; [entire]    ; [entire]         ; false
          """)
  void encloses(String f, String x, String y, String truth, String outer, boolean defined) {
    Expr e = ClaimParser.parseExpression(f, PLANE);
    for (Evaluation evaluation : Evaluation.values()) {
      Outcome outcome = evaluation.of(e, Map.of(X, Interval.parse(x), Y, Interval.parse(y)));
      String message = evaluation + " gives " + outcome + " for " + f;
      assertTrue(outcome.range().contains(Interval.parse(truth)), message);
      assertTrue(Interval.parse(outer).contains(outcome.range()), message);
      assertEquals(defined, outcome.defined(), message);
    }
  }
}
