{#- The rest of their ports, and all but the two products `whole_quotient` and `multiple`. -#}
{% include "blocks/divider/variable_controls.v" %}

  localparam CELLS = PARITY * DEPTH, SPAN = LANES + CELLS;

  reg  [CELLS*M-1:0] remainder_q;
  wire [SPAN*M-1:0]  carried = { {(LANES*M){1'b0}}, first ? {(CELLS*M){1'b0}} : remainder_q };
  wire [LANES*M-1:0] dividend, whole_quotient, quotient, coded_d;
  wire [SPAN*M-1:0]  multiple;
  wire [SPAN*M-1:0]  total = carried ^ multiple;

  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      wire [M-1:0] element, check_symbol;

      if (DUAL_BASIS) begin : g_dual
        {{ core }}_from_dual_net #(.POLY(POLY)) to_field (.inputs(beat[i*M +: M]), .outputs(element));
        {{ core }}_to_dual_net #(.POLY(POLY)) to_wire (.inputs(total[i*M +: M]), .outputs(check_symbol));
      end else begin : g_conventional
        assign {element, check_symbol} = {beat[i*M +: M], total[i*M +: M]};
      end

      assign dividend[i*M +: M] = element ^ carried[i*M +: M];
      assign quotient[i*M +: M] = message[i] ? whole_quotient[i*M +: M] : {M{1'b0}};
      assign coded_d[i*M +: M]  = message[i] ? beat[i*M +: M] : keep[i] ? check_symbol : {M{1'b0}};
    end
  endgenerate

{% include "blocks/divider/variable_outputs.v" %}
