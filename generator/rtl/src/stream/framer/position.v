{#- In a framer of fixed frames: the handshake, and where the next step stands in its frame. -#}
{{ "" }}  generate
    if (BEATS < 1 || STEPS < BEATS) begin : g_check_steps BEATS_must_be_1_to_STEPS error (); end
    if (LAST_LANES < 1 || LAST_LANES > LANES) begin : g_check_lanes LAST_LANES_must_be_1_to_LANES error (); end
  endgenerate

  reg  go_q;      // the next block is ready for a step
  reg  closed_q;  // the next step accepts no input beat
  wire closing;   // it is the last step with a data beat
  wire pausing;   // it comes after the data beats
  wire ending;    // it is the frame's last step

  wire step = go_q && (s_axis_tvalid || closed_q);

  assign s_axis_tready = go_q && !closed_q;

  generate
    if (STEPS > BEATS) begin : g_with_pause
      // Counts up until its top bit is set, which marks the last step.
      localparam TOP = $clog2(STEPS - 1);
      localparam integer FIRST = (1 << TOP) - (STEPS - 1);
      localparam integer BEFORE_CLOSING = FIRST + BEATS - 2;
      localparam [TOP+3:0] START = {FIRST[TOP:0], BEATS == 1, 2'b00};

      reg [TOP:0] count_q;
      reg         closing_q, pausing_q;

      assign closing = closing_q;
      assign pausing = pausing_q;
      assign ending  = count_q[TOP];

{% if reset.is_asynchronous %}      always @({{ reset.edges }}) begin
        if ({{ reset.active }}) begin
          {count_q, closing_q, pausing_q, closed_q} <= START;
        end else if (step) begin
          if (ending) begin
{%- else %}      // Reset and the end of a frame share the flip-flops' set and clear inputs.
      always @(posedge clk) begin
        if (rst || step) begin
          if (rst || ending) begin
{%- endif %}
            {count_q, closing_q, pausing_q, closed_q} <= START;
          end else begin
            count_q   <= count_q + 1'b1;
            closing_q <= count_q == BEFORE_CLOSING[TOP:0];
            pausing_q <= pausing || closing;
            closed_q  <= closed_q || closing || s_axis_tlast;
          end
        end
      end
    end else begin : g_without_pause
      {{ core }}_counter #(.PERIOD(BEATS)) position ({{ parts::clocked(reset) }}, .step(step), .last(ending));

      assign closing = ending;
      assign pausing = 1'b0;

      always @({{ reset.edges }}) begin
        if ({{ reset.active }}) begin
          closed_q <= 1'b0;
        end else if (step) begin
          closed_q <= !ending && (closed_q || s_axis_tlast);
        end
      end
    end
  endgenerate

  localparam WIDTH = LANES * SYMBOL_BITS;
  localparam [0:0] HAS_SPARE_LANES = LAST_LANES < LANES;
  localparam FIRST_SPARE = HAS_SPARE_LANES ? LAST_LANES : 0;
