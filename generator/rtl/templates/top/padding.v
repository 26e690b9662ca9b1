{%- if c.spec.pads_lanes() %}

  wire [{{ c.lanes * c.m - 1 }}:0] symbols_in, symbols_out;

  {{ c.name }}_padding padding (
    .padded_in(s_axis_tdata), .symbols_in(symbols_in), .symbols_out(symbols_out), .padded_out(m_axis_tdata)
  );
{%- endif -%}
