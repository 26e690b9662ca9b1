// Assertions on this core's stream interfaces, for your own test bench. `rsforge prove` proves them with
// the same two monitors. They are for simulation only, so this file is not in {{ c.name }}.f.
//
// Each top module has a checker with the same ports, all as inputs. Instantiate it alongside, or bind it:
//   bind {{ c.name }}_decoder {{ c.name }}_decoder_assertions assertions (.*);
// It checks from the first reset on.
{%- if c.spec.line.is_some() %} The line has no frames, so the top modules' checkers test the
// handshake only. The codec inside has the full checkers.
{%- endif %}

{{ monitors }}
{%- for top in tops %}
module {{ c.name }}_{{ top.name }}_assertions (
{%- for port in top.ports %}
  input wire {{ "{:<8}"|format(self::range(*port.bits)) }} {{ port.name }}{% if !loop.last %},{% endif %}
{%- endfor %}
);

  wire resetting = {% if c.asynchronous %}!{% endif %}{{ c.reset }};
  reg  was_reset = 1'b0;
  wire bad_handshake;

  {{ c.name }}_handshake_monitor #(.PAYLOAD({{ top.payload_bits() }})) handshake (
    .clk(clk), .rst(resetting), .s_ready(s_axis_tready), .m_valid(m_axis_tvalid), .m_ready(m_axis_tready),
    .payload({ {{- top.payload_names() }}}), .bad(bad_handshake)
  );
{%- if top.has_frames %}

  wire bad_repeat, bad_loss, seen_frame, seen_full, seen_reset;

  // The index of the last beat of an input frame.
{%- if top.follows_parity %}
  wire [23:0] parity = 24'(cfg_parity);
  wire [23:0] last_beat = parity <= {{ c.spec.puncture }} || parity > {{ c.r }} ? {{ top.last_beats[1] }} : (({{ c.n }} - parity) * {{ c.spec.interleave }} - 1) / {{ c.lanes }};
{%- else %}
  wire [23:0] last_beat = {{ top.last_beats[0] }};
{%- endif %}

  {{ c.name }}_stage_monitor frames (
    .clk(clk), .rst(resetting),
    .in_mask(24'hffffff), .out_mask(24'hffffff), .frames_mask(24'hffffff), .wait_mask(24'd{{ top.patience }}),
    .s_valid(s_axis_tvalid), .s_ready(s_axis_tready), .s_last(s_axis_tlast),
    .s_counts(1'b{{ u8::from(*top.counts) }}), .s_final(last_beat),
    .m_valid(m_axis_tvalid), .m_ready(m_axis_tready), .m_last(m_axis_tlast),
    .m_counts(1'b{{ u8::from(!c.spec.is_variable()) }}), .m_final(24'd{{ top.last_beats[1] }}), .m_marks(1'b1), .held_up(1'b0),
    .bad_repeat(bad_repeat), .bad_loss(bad_loss),
    .seen_frame(seen_frame), .seen_full(seen_full), .seen_reset(seen_reset)
  );
{%- endif %}

  always @(posedge clk) begin
    if (resetting) was_reset <= 1'b1;
    if (was_reset) begin
      assert (!bad_handshake) else $error("a beat changed before it was taken, or came right behind a reset");
{%- if top.has_frames %}
      assert (!bad_repeat) else $error("a frame came out that did not go in, or with the wrong length");
      assert (!bad_loss) else $error("a frame that went in does not come out");
      cover (seen_frame);
      cover (seen_full);
      cover (seen_reset);
{%- endif %}
    end
  end

endmodule
{% endfor %}
