package org.odekit.scenarios.internal.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.junit.jupiter.api.Test;

class EncodedArgumentsTest {
  @Test
  void everyCharacterArrives() {
    String[] typed = {"x^2", "2*x", "", "θ'' = -θ", "a \"b\" & %PATH%", "C:\\my runs\\", ""};
    byte[] sent = (String.join("\0", typed) + "\0").getBytes(StandardCharsets.UTF_8);
    assertArrayEquals(typed, EncodedArguments.decode(Base64.getEncoder().encodeToString(sent)));
  }

  @Test
  void nothingIsNoArgument() {
    assertArrayEquals(new String[0], EncodedArguments.decode(""));
  }
}
