{#- Pieces that the two framers of variable frames share. -#}

{%- macro input_ports(c) -%}
{%- if c.spec.variable_parity %}
  input  wire [PARITY_BITS-1:0] cfg_parity,
{%- endif %}
  input  wire [LANES*M-1:0] s_axis_tdata,
  input  wire [LANES-1:0] s_axis_tkeep,
  input  wire s_axis_tvalid,
  output wire s_axis_tready,
  input  wire s_axis_tlast,
{%- endmacro -%}

{%- macro connections(c) -%}
{% if c.spec.variable_parity %}.cfg_parity(cfg_parity), {% endif %}.s_axis_tdata({{ c.data_in() }}), .s_axis_tkeep({% if c.lanes > 1 %}s_axis_tkeep{% else %}1'b1{% endif %}),
    .s_axis_tvalid(s_axis_tvalid), .s_axis_tready(s_axis_tready), .s_axis_tlast(s_axis_tlast),
{%- endmacro -%}

{#- Declares `refused` and `chosen`, for the clock of a frame's first beat. -#}
{%- macro choice(c, used) -%}
{%- let can_exceed = !(c.r + 1).is_power_of_two() -%}
  // A number of check symbols that is out of range marks the frame, which then gets the most.
  wire refused = cfg_parity <= {{ c.parity_bits() }}'d{{ c.spec.puncture }}{% if can_exceed %} || cfg_parity > {{ c.parity_bits() }}'d{{ c.r }}{% endif %};
{%- if used %}
  wire [PARITY_BITS-1:0] chosen = refused ? {{ c.parity_bits() }}'d{{ c.r }} : cfg_parity;
{%- endif %}
{%- endmacro -%}

{#- The handshake. The rest of a frame that is too long is taken from the port and dropped. -#}
{%- macro handshake(c) -%}
{%- if c.spec.variable_length -%}
  reg dropping_q;  // the rest of a frame that was too long is taken, and goes nowhere

  wire step = go_q && (closed_q || (s_axis_tvalid && !dropping_q));

  assign s_axis_tready = dropping_q || (go_q && !closed_q);
{%- else -%}
  wire step = go_q && (closed_q || s_axis_tvalid);

  assign s_axis_tready = go_q && !closed_q;
{%- endif %}
{%- endmacro -%}

{#- Declares `taken`, `gap` and `data`, and for a variable length `count` and `surplus`. -#}
{%- macro take(c) -%}
  wire [LANES-1:0] taken;
  wire gap{% if c.spec.variable_length %}, surplus;
  wire [BITS-1:0] count{% endif %};

  {{ c.name }}_offered{% if c.spec.variable_length %} #(.BITS(BITS)){% endif %} lanes (
    .keep(s_axis_tkeep), .last(s_axis_tlast), .wanted(closed_q ? {LANES{1'b0}} : wanted),
    .taken(taken), {% if c.spec.variable_length %}.count(count), .surplus(surplus), {% endif %}.gap(gap)
  );

  wire [LANES*M-1:0] data;

  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      assign data[i*M +: M] = taken[i] ? s_axis_tdata[i*M +: M] : {M{1'b0}};
    end
  endgenerate
{%- endmacro -%}

{#- Declares `uneven`: the frame so far is no whole number of symbols for each codeword. -#}
{%- macro evenness(c, fresh) -%}
{%- let bits = crate::plan::bits_for(c.spec.interleave + c.lanes) -%}
  localparam [{{ bits - 1 }}:0] CODEWORDS = {{ c.spec.interleave }};

  reg  [{{ bits - 1 }}:0] phase_q;  // the symbols so far, less some whole turns of the codewords
  wire [{{ bits - 1 }}:0] phase = phase_q % CODEWORDS;
  wire uneven = |phase;

  always @(posedge clk) begin
    if (step) phase_q <= ({{ fresh }} ? {{ bits }}'d0 : phase) + count[{{ bits - 1 }}:0];
  end
{%- endmacro -%}
