{%- import "parts.v" as parts -%}
{%- let e = c.plan.encoder -%}
{%- let tail = e.framing.steps > e.framing.beats -%}
{%- let mixed = e.framing.last_lanes < c.lanes -%}
{%- let looped = e.looped() -%}
{%- let at = self::when(e.feed.is_some(), "late_") -%}
{%- if e.divides -%}
// Divides the message by the generator polynomial{% if c.spec.interleave > 1 %} in x^{{ c.spec.interleave }}{% endif %}, a beat at a time, and appends the remainder.
{%- else -%}
// Appends the parity to the message. The remainder is the parity of the message so far.
{%- endif %}
//
// Symbol 0 of the remainder is its highest coefficient, so it lines up with lane 0.
{%- if looped > 0 %}
// The feedback is registered in the middle of its network, so the remainder is a sum of two parts.
{%- endif %}
// Latency: {{ 1 + e.feed_latency() }}. Everything holds in a clock that follows one with `ready_next` low.

{{ parts::strict() }}

module {{ c.name }}_divider #(
  parameter M = {{ c.m }},
  parameter LANES = {{ c.lanes }},
  parameter PARITY = {{ e.parity }}
) (
  {{ parts::clocking(c) }}
  input  wire ready_next,
  input  wire [LANES*M-1:0] beat,
  input  wire valid,
  input  wire {{ e.fresh_start() }},
{%- if tail %}
  input  wire parity,
{%- endif %}
{%- if mixed %}
  input  wire mixed,
{%- endif %}
  input  wire last,
  input  wire truncated,
  output wire [LANES*M-1:0] coded,
  output reg  coded_valid,
  output reg  coded_last,
  output reg  coded_bad
);
{% if mixed %}
  localparam LAST_LANES = {{ e.framing.last_lanes }};  // message lanes in the beat where the parity begins
{%- endif %}
{%- if looped > 0 %}
  localparam LOOPED = {{ looped }};  // lanes that meet the old remainder
{%- endif %}
  localparam GROUP = {{ e.width }};  // symbols divided in a step

  reg advance_q;
{%- if mixed && e.framing.beats > 1 %}

  // The division runs on groups that end with the message, as if zeros stood in front of it.
  // The upper lanes of a beat wait for the next group. At a frame's end they are zero.
  reg  [(LANES-LAST_LANES)*M-1:0] waiting_q;
  wire [GROUP*M-1:0] group = {beat[LAST_LANES*M-1:0], waiting_q};

  {{ parts::on_reset(c) }}
      waiting_q <= {((LANES-LAST_LANES)*M){1'b0}};
    end else if (valid) begin
      waiting_q <= beat[LANES*M-1:LAST_LANES*M];
    end
  end
{%- else %}

  wire [GROUP*M-1:0] group = beat[GROUP*M-1:0];
{%- endif %}
{%- if e.feed.is_some() %}

  // Lanes that do not meet the old remainder are multiplied ahead of the loop. The rest keeps pace.
  localparam AHEAD = {{ e.feed_latency() }};
  localparam STAGE = (LANES{% if looped > 0 %} + LOOPED{% endif %})*M + {{ 3 + usize::from(*tail) + usize::from(*mixed) }};

  wire [PARITY*M-1:0] fed;
{%- if e.feed_varies() %}
{%- let bits = crate::plan::bits_for(e.framing.beats - 1) %}
  wire [{{ bits - 1 }}:0] index;

  {{ c.name }}_index #(.BITS({{ bits }})) position (.clk(clk), .first(first), .step(valid), .index(index));
{%- endif %}

  {{ c.name }}_feed_net feed (
    .clk(clk), .enable(advance_q), {% if e.feed_varies() %}.index(index), {% endif %}.inputs(group[GROUP*M-1:{% if looped > 0 %}LOOPED*M{% else %}0{% endif %}]), .outputs(fed)
  );

  wire [LANES*M-1:0] late_beat;
{%- if looped > 0 %}
  wire [LOOPED*M-1:0] late_group;
{%- endif %}
  wire late_first, {% if tail %}late_parity, {% endif %}{% if mixed %}late_mixed, {% endif %}late_last, late_truncated;
  reg  [AHEAD*STAGE-1:0] stages_q;
  reg  [AHEAD-1:0] valids_q;
  wire [AHEAD:0] valids = {valids_q, valid};
  wire [(AHEAD+1)*STAGE-1:0] stages = {
    stages_q, beat, {% if looped > 0 %}group[LOOPED*M-1:0], {% endif %}first, {% if tail %}parity, {% endif %}{% if mixed %}mixed, {% endif %}last, truncated
  };

  assign {late_beat, {% if looped > 0 %}late_group, {% endif %}late_first, {% if tail %}late_parity, {% endif %}{% if mixed %}late_mixed, {% endif %}late_last, late_truncated} =
    stages[AHEAD*STAGE +: STAGE];
  wire late_valid = valids[AHEAD] && advance_q;

  always @(posedge clk) begin
    if (advance_q) stages_q <= stages[AHEAD*STAGE-1:0];
  end

  {{ parts::on_reset(c) }}
      valids_q <= {AHEAD{1'b0}};
    end else if (advance_q) begin
      valids_q <= valids[AHEAD-1:0];
    end
  end
{%- endif %}

  reg  [PARITY*M-1:0] rest_q;
{%- if looped > 0 %}
  wire [PARITY*M-1:0] fed_back;
  wire [PARITY*M-1:0] remainder = rest_q ^ fed_back;
{%- else %}
  wire [PARITY*M-1:0] remainder = rest_q;
{%- endif %}
  wire [PARITY*M-1:0] carried = {{ at }}{{ e.fresh_start() }} ? {(PARITY*M){1'b0}} : remainder;
{%- if looped > 0 %}
  wire [LOOPED*M-1:0] quotient = {{ at }}group ^ {% if e.drains() %}remainder{% else %}carried{% endif %}[LOOPED*M-1:0];

  {{ c.name }}_feedback_net feedback (
    .clk(clk), .enable({{ at }}valid), .clear({% if tail %}{{ at }}parity{% else %}1'b0{% endif %}), .inputs(quotient), .outputs(fed_back)
  );
{%- endif %}
{%- if let Some(carries) = e.carries %}

  // Symbol j of the codeword in slot s is at j * DEPTH + s. The next symbol belongs to slot 0.
  localparam DEPTH = {{ c.spec.interleave }}, ROOTS = {{ c.r }};

  wire [PARITY*M-1:0] moved;

  genvar s, j;
  generate
    for (s = 0; s < DEPTH; s = s + 1) begin : g_slot
      wire [ROOTS*M-1:0] old_parity, new_parity;

      for (j = 0; j < ROOTS; j = j + 1) begin : g_symbol
        assign old_parity[j*M +: M] = carried[(j*DEPTH + s)*M +: M];
        assign moved[(j*DEPTH + (s + DEPTH - LANES % DEPTH) % DEPTH)*M +: M] = new_parity[j*M +: M];
      end
{%- for carry in carries %}
      {% if loop.first %}if (s >= LANES % DEPTH) begin : g_fewer{% else %}end else begin : g_more{% endif %}
{%- if let Some(network) = carry %}
        {{ c.name }}_{{ network.block }} carry (.inputs(old_parity), .outputs(new_parity));
{%- else %}
        assign new_parity = old_parity;
{%- endif %}
{%- endfor %}
      end
    end
  endgenerate
{%- endif %}

  reg [LANES*M-1:0] beat_q;
{%- if mixed %}
  reg mixed_q;
{%- endif %}
{%- if e.drains() %}
  wire [LANES*M-1:0] parity_beat = quotient;  // the beat is zero by then
{%- else %}
{%- if tail %}
  wire [LANES*M-1:0] parity_beat;
{%- endif %}

  genvar i;
  generate
{%- if tail %}
    for (i = 0; i < LANES; i = i + 1) begin : g_parity
      localparam SYMBOL = {% if mixed %}LANES - LAST_LANES + {% endif %}i;
      if (SYMBOL < PARITY) begin : g_symbol
        assign parity_beat[i*M +: M] = remainder[SYMBOL*M +: M];
      end else begin : g_spare
        assign parity_beat[i*M +: M] = {M{1'b0}};
      end
    end
{%- endif %}
{%- if mixed %}
    // The first parity joins the end of the message after the register, where it is known.
    for (i = 0; i < LANES; i = i + 1) begin : g_coded
      if (i >= LAST_LANES && i - LAST_LANES < PARITY) begin : g_mixed
        assign coded[i*M +: M] = mixed_q ? remainder[(i-LAST_LANES)*M +: M] : beat_q[i*M +: M];
      end else begin : g_plain
        assign coded[i*M +: M] = beat_q[i*M +: M];
      end
    end
{%- endif %}
  endgenerate
{%- endif %}
{%- if !mixed %}

  assign coded = beat_q;
{%- endif %}

  always @(posedge clk) begin
    if ({{ at }}valid) begin
      rest_q     <= {% if e.carries.is_some() %}{% if tail %}{{ at }}parity ? carried >> LANES*M : {% endif %}moved ^ fed{% else if e.feed.is_some() %}(carried >> LANES*M) ^ fed{% else %}carried >> LANES*M{% endif %};
      beat_q     <= {% if tail %}{{ at }}parity ? parity_beat : {% endif %}{{ at }}beat;
{%- if mixed %}
      mixed_q    <= {{ at }}mixed;
{%- endif %}
      coded_last <= {{ at }}last;
      coded_bad  <= {{ at }}last && {{ at }}truncated;
    end
  end

  {{ parts::on_reset(c) }}
      advance_q   <= 1'b0;
      coded_valid <= 1'b0;
    end else begin
      advance_q   <= ready_next;
      coded_valid <= (advance_q && {{ at }}valid) || (!advance_q && coded_valid);
    end
  end

endmodule
