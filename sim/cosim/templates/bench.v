// The tops of {{ name }}, with their ports packed into vectors of whole 32-bit words.
// Word 0 of each vector holds the handshake, or the probes' valid flags. Payloads follow.
// The top byte of the outputs' word 0 is the number, from 1, of a port that has a wrong width.
// A word core has `in_valid`, `enable` and `out_valid` in the place of the handshake.
// To the harness the monitor is such a core too, with a result in every clock.
`default_nettype none

module bench (
    input  wire [1:0] top,
    input  wire encoder_clk,
    input  wire decoder_clk,
    input  wire monitor_clk,
    input  wire [{{ layout.input_bits() - 1 }}:0] inputs,
    output reg  [{{ layout.output_bits() - 1 }}:0] outputs,
    output reg  [{{ layout.probe_bits() - 1 }}:0] probes
);
{%- for top in layout.tops %}

    wire {{ top.name }}_s_ready, {{ top.name }}_m_valid;
{%- for port in top.outputs %}
    wire [{{ port.bits - 1 }}:0] {{ top.name }}_{{ port.name }};
{%- endfor %}

{%- if top.has_lock() %}
    wire {{ top.name }}_locked;
{%- endif %}
    {{ top.module }} {{ top.name }} (
{%- if top.has_lock() %}
        .stat_locked({{ top.name }}_locked),
{%- endif %}
{%- if layout.has_clock || top.is_monitor() %}
        .clk({{ top.name }}_clk),
{%- if layout.async_reset %}
        .rst_n(!inputs[0]),
{%- else %}
        .rst(inputs[0]),
{%- endif %}
{%- endif %}
{%- if top.is_monitor() %}
{%- else if !layout.is_word %}
        .s_axis_tvalid(inputs[1]),
        .m_axis_tready(inputs[2]),
        .s_axis_tready({{ top.name }}_s_ready),
        .m_axis_tvalid({{ top.name }}_m_valid),
{%- else if layout.has_clock %}
        .in_valid(inputs[1]),
        .enable(inputs[2]),
        .out_valid({{ top.name }}_m_valid),
{%- endif %}
{%- for port in top.inputs %}
        .{{ port.name }}(inputs[32 + {{ port.offset }} +: {{ port.bits }}]),
{%- endfor %}
{%- for port in top.outputs %}
        .{{ port.name }}({{ top.name }}_{{ port.name }}){% if !loop.last %},{% endif %}
{%- endfor %}
    );
{%- if layout.is_word || top.is_monitor() %}
    assign {{ top.name }}_s_ready = 1'b0;
{%- endif %}
{%- if top.is_monitor() %}
    assign monitor_m_valid = 1'b1;
{%- else if !layout.has_clock %}
    assign {{ top.name }}_m_valid = inputs[1];
{%- endif %}
{%- endfor %}

    always @* begin
        outputs = 0;
{%- for top in layout.tops %}
        if (top == {{ loop.index0 }}) begin
            outputs[3] = {{ top.name }}_s_ready;
            outputs[4] = {{ top.name }}_m_valid;
{%- if top.has_lock() %}
            outputs[23] = {{ top.name }}_locked;
{%- endif %}
{%- for port in top.ports %}
            if ($bits({{ top.name }}.{{ port.name }}) != {{ port.bits }}) outputs[31:24] = {{ loop.index }};
{%- endfor %}
{%- for port in top.outputs %}
            outputs[32 + {{ port.offset }} +: {{ port.bits }}] = {{ top.name }}_{{ port.name }};
{%- endfor %}
        end
{%- endfor %}
    end

    initial probes = 0;
{%- for tap in layout.taps %}

    always @* begin
        probes[{{ loop.index0 }}] = decoder.{{ tap.probe.valid }}{% if let Some(enable) = tap.probe.enable %} && decoder.{{ enable }}{% endif %};
{%- for field in tap.fields %}
        probes[32 * {{ tap.first_word }} + {{ field.offset }} +: {{ field.bits }}] = decoder.{{ field.name }};
{%- endfor %}
    end
{%- endfor %}
endmodule

`default_nettype wire
