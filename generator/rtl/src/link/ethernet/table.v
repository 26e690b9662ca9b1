// {{ table.about }}
// A table with a registered output, for {{ style.core }}_alignment_finder.

module {{ style.core }}_{{ table.name }} (
  input  wire clk,
  input  wire read,
  input  wire [{{ table.index_bits - 1 }}:0] index,
  output reg  [{{ table.word_bits - 1 }}:0] word
);

  always @(posedge clk) begin
    if (read) begin
      case (index)
{%- for word in table.words %}
        {{ table.index_bits }}'d{{ loop.index0 }}: word <= {{ table.literal(word) }};
{%- endfor %}
      endcase
    end
  end

endmodule
