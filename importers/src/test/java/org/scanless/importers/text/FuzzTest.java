package org.scanless.importers.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scanless.importers.syntax.ImportCode;
import org.scanless.model.diagnostic.InputException;
import org.scanless.model.diagnostic.Severity;
import org.scanless.model.source.Dialect;

/** Seeded mutations of sound programs give a program or an {@link InputException}, nothing else. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 600);
  private static final Pattern WORD = Pattern.compile("[\\w#%]+|:=|=>|\\.\\.|[^ ]");
  private static final String DECLARATIONS =
      """
      TYPE Mode : (Off, Slow := 5) := Slow; Part : STRUCT m : Mode; k : INT (0..3); s : STRING[4] := 'ab'; END_STRUCT; END_TYPE
      VAR_GLOBAL CONSTANT Top : INT := 3; END_VAR
      FUNCTION Scale : REAL VAR_INPUT x : INT; END_VAR VAR_IN_OUT y : INT; END_VAR y := x; Scale := x * 0.5; ENO := x > 0; END_FUNCTION
      FUNCTION_BLOCK Pulse VAR_INPUT go : BOOL R_EDGE; END_VAR VAR_OUTPUT q : BOOL; END_VAR VAR t : TP := (PT := T#1s); END_VAR
        t(IN := go, Q => q); ACTION Stop: q := FALSE; END_ACTION END_FUNCTION_BLOCK
      CONFIGURATION C TASK T (INTERVAL := T#10ms, PRIORITY := 1); PROGRAM I WITH T : Main; END_CONFIGURATION
      PROGRAM Main
      VAR b AT %IX0.0 : BOOL; i, n : INT; u : ULINT; r : REAL; w : WORD := 16#FF; d : TIME; day : DT; s : STRING;
        a : ARRAY[0..Top] OF Part := [2((k := 1))]; p : Pulse; c : CTUD; v : Vendor; ptr : POINTER TO INT; END_VAR
      """;
  private static final String ST =
      """
      p(go := b AND NOT w.3); p.Stop(); v(x := i, y => n); a[i] := a[0]; b := v.Done OR_ELSE v.list[i].x;
      FOR i := 0 TO Top BY 1 DO IF a[i].m = Off THEN EXIT; ELSIF i > n THEN r := Scale(i, n) ** 2; ELSE CONTINUE; END_IF; END_FOR;
      CASE n OF 1, 2..3: w := SHL(w, 1) XOR INT_TO_BCD(n); ELSE s := REPLACE(s, 'x', LEN(s), 1); END_CASE;
      WHILE b DO d := d * 2 - T#1ms; day := day + d; END_WHILE; REPEAT u := MUX(n, u, 1) MOD 7; UNTIL u = 0 END_REPEAT;
      n := DIV(EN := b, IN1 := TRUNC(r), IN2 := LIMIT(-1, i, SEL(b, 2, 3)), ENO => w.0); ptr^ := REAL_TO_INT(SQRT(r)); {code}
      """;
  private static final String IL =
      """
      LD b
      ANDN( w.1
      OR p.q
      )
      JMPC two
      LD 1
      JMP both
      two: LD a[i].k
      both: ADD 2
      Scale n
      TRUNC
      ST n
      GT 3
      S p.go
      CU c
      CALC c( CU := b, PV := (
      LD i
      MUL 2
      ), CV => i )
      SEL 'a', s
      FIND s
      EQ INT#0
      RETCN
      CAL v
      """;

  @ParameterizedTest
  @ValueSource(strings = {ST, IL})
  void mutationsNeverCrash(String body) {
    String sound = DECLARATIONS + body + "END_PROGRAM";
    List<String> words =
        WORD.matcher(sound)
            .results()
            .map(
                word ->
                    sound.substring(
                        word.start(), word.end() + (sound.startsWith(" ", word.end()) ? 1 : 0)))
            .toList();
    assertEquals(
        "opaque-code",
        Texts.codes(
            Texts.load(String.join("", words)).warnings().stream()
                .filter(found -> found.code() == ImportCode.OPAQUE_CODE)
                .toList()));
    int loaded = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      String text = mutated(words, new Random(seed));
      try {
        Texts.load(Dialect.values()[seed % Dialect.values().length], text);
        loaded++;
      } catch (InputException e) {
        assertTrue(
            e.diagnostics().stream().anyMatch(found -> found.severity() == Severity.ERROR), text);
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed + ":\n" + text, e);
      }
    }
    assertTrue(loaded > ROUNDS / 100 && loaded < ROUNDS, loaded + " mutations loaded");
  }

  private static String mutated(List<String> sound, Random random) {
    List<String> words = new ArrayList<>(sound);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(words.size());
      String other = sound.get(random.nextInt(sound.size()));
      switch (random.nextInt(8)) {
        case 0 -> words.remove(at);
        case 1 -> words.add(at, other);
        case 2 -> words.add(at, Character.toString(random.nextInt(256)));
        default -> {
          // A name for a name gets past the parser, to the binder.
          while (!Character.isLetterOrDigit(words.get(at).charAt(0))
              || !Character.isLetterOrDigit(other.charAt(0))) {
            at = random.nextInt(words.size());
            other = sound.get(random.nextInt(sound.size()));
          }
          words.set(at, other.strip() + " ");
        }
      }
    }
    return String.join("", words);
  }
}
