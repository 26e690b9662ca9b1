{{ about }}
//
// A ROM. A word's first symbol is in its low bits. Addresses that are not listed give zeros.
// Latency: 2 clocks, because a block RAM's slow output should drive only a register.

module {{ style.core }}_{{ rom.name }} {{ style.declarations(rom.parameters().as_slice()) }} (
  input  wire clk,
  input  wire [ADDRESS_BITS-1:0] address,
  output reg  [SYMBOLS*{{ style.m }}-1:0] word
);

  {{ style.checks(rom.name, rom.parameters().as_slice()) }}

  reg [SYMBOLS*{{ style.m }}-1:0] read_q;

  always @(posedge clk) begin
{%- if rom.in_block_ram() %}
    (* rom_style = "block" *)
{%- endif %}
    case (address)
{%- for (address, word) in rom.table.words %}
      {{ rom.table.address_bits }}'d{{ address }}: read_q <= {{ style.word(word, 8) }};
{%- endfor %}
{%- if has_gaps %}
      default: read_q <= 0;
{%- endif %}
    endcase
    word <= read_q;
  end

endmodule
