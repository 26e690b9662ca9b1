{#- What both lists have, from the last parameters on. Each then fills `list_q`. -#}
{{ "" }}  parameter CAPACITY = {{ capacity }},
  parameter ENTRY_BITS = {{ entry_bits }},  // per entry of `list`: M + 1, or M for no valid bits
  parameter COUNT_BITS = {{ count_bits }},
  parameter LATENCY = {{ latency }},
  parameter PUNCTURE = {{ puncture }},  // symbols that are not sent
  parameter GIVEN = {{ given }},  // those of them that come without a flag; LOCATORS lists them
  parameter [(GIVEN > 0 ? GIVEN : 1)*M-1:0] LOCATORS = {{ locators }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire [$clog2(CAPACITY+1)-1:0] parity,  // the number of syndromes that the frame has
  input  wire valid,
  input  wire first,
{%- if ports.has("erased") %}
  input  wire [LANES-1:0] erased,
  input  wire [LANES-1:0] located,  // the lanes that have a locator
{%- endif %}
  output wire [CAPACITY*ENTRY_BITS-1:0] list,
{%- if ports.has("max_roots") %}
  output wire [COUNT_BITS-1:0] max_roots,  // the most roots allowed among the symbols that were sent
{%- endif %}
  output wire overflow
);

  localparam ENTRY = M + 1;
  localparam LIST = (CAPACITY + 1) * ENTRY;  // one extra entry detects overflow
  localparam PARITY_BITS = $clog2(CAPACITY + 1);

  // The list that every frame starts with.
  wire [PARITY_BITS-1:0]  skipped;
  wire [CAPACITY-GIVEN:0] skips;
  wire [LIST-1:0]         start_list;
  reg  [LIST-1:0]         list_q;

  {{ core }}_delay #(.WIDTH(PARITY_BITS), .CLOCKS(LATENCY - 1)) delay_skipped (
    .clk(clk), .early(CAPACITY[PARITY_BITS-1:0] - parity), .late(skipped)
  );
  {{ core }}_lowest #(.PLACES(CAPACITY + 1 - GIVEN), .BITS(PARITY_BITS)) lacking (.count(skipped), .marks(skips));

  genvar i;
  generate
    if (ENTRY_BITS < M || ENTRY_BITS > ENTRY) begin : g_check_entry ENTRY_BITS_must_be_M_or_one_more error (); end
    if (GIVEN != 0 && GIVEN != PUNCTURE) begin : g_check_given GIVEN_must_be_0_or_PUNCTURE error (); end
    if (COUNT_BITS > PARITY_BITS) begin : g_check_count COUNT_BITS_must_not_exceed_those_of_CAPACITY error (); end

    for (i = 0; i <= CAPACITY; i = i + 1) begin : g_entry
      if (i < GIVEN) begin : g_punctured
        assign start_list[i*ENTRY +: ENTRY] = {1'b1, LOCATORS[i*M +: M]};
      end else begin : g_skipped
        assign start_list[i*ENTRY +: ENTRY] = {skips[i - GIVEN], {M{1'b0}}};
      end
      if (i < CAPACITY) begin : g_listed
        assign list[i*ENTRY_BITS +: ENTRY_BITS] = list_q[i*ENTRY +: ENTRY_BITS];
      end
    end
  endgenerate

  assign overflow = list_q[LIST-1];
