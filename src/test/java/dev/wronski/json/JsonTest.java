package dev.wronski.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonTest {
  @Test
  void keepsTheOrderInAsciiOrSortsInUnicode() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("z", "π");
    fields.put("a", Arrays.asList(1, true, null, new Json.Raw("2.50")));
    assertThat(Json.inAscii(fields)).isEqualTo("{\"z\":\"\\u03C0\",\"a\":[1,true,null,2.50]}");
    assertThat(Json.sorted(fields)).isEqualTo("{\"a\":[1,true,null,2.50],\"z\":\"π\"}");
  }
}
