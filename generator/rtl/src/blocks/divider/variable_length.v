{% include "blocks/divider/variable_ports.v" %}
{% include "blocks/divider/variable_loop.v" %}

  {{ core }}_quotient_net #(.POLY(POLY), .INPUTS(LANES)) divide (.inputs(dividend), .outputs(whole_quotient));
  {{ core }}_multiple_net #(.POLY(POLY), .INPUTS(LANES), .OUTPUTS(SPAN)) multiply (.inputs(quotient), .outputs(multiple));

endmodule
