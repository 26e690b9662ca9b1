// The ECP5's block RAM, in the modes that Yosys maps to. Any other mode stops elaboration.
//
// A port is 1, 2, 4, 9 or 18 bits wide. At 36 bits, A only writes and B only reads, and each uses
// the other's data pins as well. The device leaves undefined a read of bits that the other port is
// writing: here it gives their complement, so that a core which relies on such a read fails.

module DP16KD_model (
{%- for p in ["A", "B"] %}
  input  {{ self::pins("DI", p, 18) }},
  input  {{ self::pins("AD", p, 14) }},
  input  {{ self::pins("CS", p, 3) }}, CE{{ p }}, OCE{{ p }}, CLK{{ p }}, WE{{ p }}, RST{{ p }},
  output {{ self::pins("DO", p, 18) }}{% if !loop.last %},{% endif %}
{%- endfor %}
);
  parameter RESETMODE = "SYNC", ASYNC_RESET_RELEASE = "SYNC", GSR = "ENABLED";
{%- for p in ["A", "B"] %}
  parameter DATA_WIDTH_{{ p }} = 18, REGMODE_{{ p }} = "NOREG", WRITEMODE_{{ p }} = "NORMAL";
  parameter CSDECODE_{{ p }} = "0b000", CLK{{ p }}MUX = "CLK{{ p }}";
{%- endfor %}

  reg [35:0] rows [0:511];

  // Each INITVAL has 16 words of 18 bits, 20 bits apart.
{%- for block in 0..64 %}
{%- let value = "INITVAL_{:02X}"|format(block) %}
  parameter [319:0] {{ value }} = 0;
{%- for row in 0..8 %}
  initial rows[{{ 8 * block + row }}] = { {{- value }}[{{ 40 * row + 20 }} +: 18], {{ value }}[{{ 40 * row }} +: 18]};
{%- endfor %}
{%- endfor %}
{%- for p in ["A", "B"] %}

  wire        clock_{{ p }} = CLK{{ p }}MUX == "INV" ? !CLK{{ p }} : CLK{{ p }};
  wire        enable_{{ p }} = CE{{ p }} && { {{- self::pins("CS", p, 3) }}} == 3'b000;
  wire        writes_{{ p }} = enable_{{ p }} && WE{{ p }};
  wire [13:0] address_{{ p }} = { {{- self::pins("AD", p, 14) }}};
  wire [17:0] in_{{ p }} = { {{- self::pins("DI", p, 18) }}};
  wire [8:0]  row_{{ p }} = address_{{ p }}[13:5];

  // A row has four bytes of 9 bits. Narrower words leave each byte's top bit unused.
  wire [4:0]  place_{{ p }} = address_{{ p }}[4:0] & (DATA_WIDTH_{{ p }} < 9 ? -DATA_WIDTH_{{ p }} : -(DATA_WIDTH_{{ p }} / 9 * 8));
  wire [5:0]  shift_{{ p }} = place_{{ p }} + place_{{ p }}[4:3];
  wire [35:0] word_{{ p }} = {DATA_WIDTH_{{ p }}{1'b1}};
  // From 18 bits on, the lowest address bits enable the bytes.
  wire [35:0] bytes_{{ p }} = DATA_WIDTH_{{ p }} < 18 ? word_{{ p }} : word_{{ p }} & { {9{AD{{ p }}3}}, {9{AD{{ p }}2}}, {9{AD{{ p }}1}}, {9{AD{{ p }}0}} };
  wire [35:0] mask_{{ p }} = writes_{{ p }} ? bytes_{{ p }} << shift_{{ p }} : 36'b0;
{%- endfor %}

  wire [35:0] data_A = ({in_B, in_A} << shift_A) & mask_A;
  wire [35:0] data_B = ({18'b0, in_B} << shift_B) & mask_B;
{%- for (p, other) in [("A", "B"), ("B", "A")] %}

  wire [35:0] shared_{{ p }} = row_A == row_B ? mask_{{ other }} : 36'b0;
  wire [35:0] old_{{ p }} = rows[row_{{ p }}];
  wire [35:0] new_{{ p }} = old_{{ p }} & ~mask_{{ p }} & ~shared_{{ p }} | data_{{ p }} | data_{{ other }} & shared_{{ p }};
  wire [35:0] seen_{{ p }} = writes_{{ p }} && WRITEMODE_{{ p }} == "WRITETHROUGH" ? new_{{ p }} : old_{{ p }} ^ shared_{{ p }};
  wire        reads_{{ p }} = enable_{{ p }} && !(WE{{ p }} && WRITEMODE_{{ p }} == "NORMAL");
  wire        clear_{{ p }} = RESETMODE == "ASYNC" && RST{{ p }};
  reg  [35:0] out_{{ p }} = 36'b0;

  always @(posedge clock_{{ p }}) if (writes_{{ p }}) rows[row_{{ p }}] <= new_{{ p }};

  always @(posedge clock_{{ p }}, posedge clear_{{ p }})
    if (clear_{{ p }}) out_{{ p }} <= 36'b0;
    else if (RST{{ p }}) out_{{ p }} <= 36'b0;
    else if (reads_{{ p }}) out_{{ p }} <= (seen_{{ p }} >> shift_{{ p }}) & word_{{ p }};

  generate
    if (REGMODE_{{ p }} != "NOREG" || CSDECODE_{{ p }} != "0b000") DP16KD_mode_has_no_model refused_{{ p }} ();
  endgenerate
{%- endfor %}

  assign { {{- self::pins("DO", "A", 18) }}} = DATA_WIDTH_B == 36 ? out_B[17:0] : out_A[17:0];
  assign { {{- self::pins("DO", "B", 18) }}} = DATA_WIDTH_B == 36 ? out_B[35:18] : out_B[17:0];

endmodule
