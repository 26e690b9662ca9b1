// {{ rom.about }}
// A combinational table. A word's first symbol is in its low bits.

module {{ style.core }}_{{ rom.name }} {{ style.declarations(rom.parameters().as_slice()) }} (
  input  wire {{ self::range(*index_bits) }} index,
  output reg  [SYMBOLS*{{ style.m }}-1:0] word
);

  {{ style.checks(rom.name, rom.parameters().as_slice()) }}

  always @* begin
    case (index)
{%- for (index, word) in words %}
      {% if loop.last %}default{% else %}{{ index_bits }}'d{{ index }}{% endif %}: word = {{ style.word(word, 8) }};
{%- endfor %}
    endcase
  end

endmodule
