// Self-checking test bench for both top modules. Run it in this folder:
//   iverilog -g2005 -o tb -c {{ c.name }}.f {{ c.name }}_tb.v && vvp -n tb
//
// It sends each module its vectors{% if rounds == 2 %} twice{% endif %}, first at full rate and then with random stalls on both
// sides, and compares every output beat. It prints PASS or FAIL. An X on a valid output fails.

module {{ c.name }}_tb;

  localparam TIMEOUT = {{ timeout }};  // clocks

  reg clk = 1'b0;
  reg resetting = 1'b1;
  integer clocks = 0;
  integer seed = 1;

  always #5 clk = !clk;
{%- for top in tops %}
{%- let p = top.name %}
{%- let sent = rounds * top.stimulus.lines.len() %}
{%- let seen = rounds * top.expected.lines.len() %}

  // The {{ p }}. Each line of its vector files is one beat, with the ports packed as connected below.
  reg  [{{ top.stimulus.bits() - 1 }}:0] {{ p }}_stimulus [0:{{ top.stimulus.lines.len() - 1 }}];
  reg  [{{ top.expected.bits() - 1 }}:0] {{ p }}_expected [0:{{ top.expected.lines.len() - 1 }}];
  wire [{{ top.expected.bits() - 1 }}:0] {{ p }}_out;
  reg  {{ p }}_in_valid = 1'b0, {{ p }}_out_ready = 1'b0;
  wire {{ p }}_in_ready, {{ p }}_out_valid;
  integer {{ p }}_sent = 0, {{ p }}_seen = 0;

  wire [{{ top.stimulus.bits() - 1 }}:0] {{ p }}_in = {{ p }}_stimulus[{{ p }}_sent % {{ top.stimulus.lines.len() }}];
  wire [{{ top.expected.bits() - 1 }}:0] {{ p }}_due = {{ p }}_expected[{{ p }}_seen % {{ top.expected.lines.len() }}];
  wire [31:0] {{ p }}_next = {{ p }}_in_valid && {{ p }}_in_ready ? {{ p }}_sent + 1 : {{ p }}_sent;
  wire {{ p }}_done = {{ p }}_seen == {{ seen }};

  initial begin
    $readmemh("{{ c.name }}_{{ p }}_stimulus.hex", {{ p }}_stimulus);
    $readmemh("{{ c.name }}_{{ p }}_expected.hex", {{ p }}_expected);
  end

  {{ c.name }}_{{ p }} {{ p }} (
    .clk(clk), .{{ c.reset }}({% if c.asynchronous %}!{% endif %}resetting),
{%- for port in top.stimulus.ports %}
    .{{ port.name }}({{ p }}_in[{{ top.stimulus.offset(loop.index0) }} +: {{ port.bits }}]),
{%- endfor %}
{%- for port in top.expected.ports %}
    .{{ port.name }}({{ p }}_out[{{ top.expected.offset(loop.index0) }} +: {{ port.bits }}]),
{%- endfor %}
{%- if c.spec.line.is_some() && loop.last %}
    .stat_locked(),
{%- endif %}
    .s_axis_tvalid({{ p }}_in_valid), .s_axis_tready({{ p }}_in_ready),
    .m_axis_tvalid({{ p }}_out_valid), .m_axis_tready({{ p }}_out_ready)
  );

  always @(posedge clk) begin
    if (!resetting) begin
      {{ p }}_sent <= {{ p }}_next;
      if (!{{ p }}_in_valid || {{ p }}_in_ready)
        {{ p }}_in_valid <= {{ p }}_next < {{ sent / 2 }} || ({{ p }}_next < {{ sent }} && $random(seed) % 4 != 0);
      {{ p }}_out_ready <= {{ p }}_seen < {{ seen / 2 }} || $random(seed) % 4 != 0;
      if ({{ p }}_out_valid && {{ p }}_out_ready) {{ p }}_seen <= {{ p }}_seen + 1;

      if (^{ {{ p }}_in_ready, {{ p }}_out_valid, {{ p }}_due } === 1'bx) begin
        $display("FAIL: the {{ p }} has an X on a handshake, or its vectors are not in this folder");
        $fatal(1);
      end
      if ({{ p }}_out_valid && ({{ p }}_done || {{ p }}_out !== {{ p }}_due)) begin
        $display("FAIL: the {{ p }}'s beat %0d is %h, not %h", {{ p }}_seen, {{ p }}_out, {{ p }}_due);
        $fatal(1);
      end
    end
  end
{%- endfor %}

  always @(posedge clk) begin
    resetting <= 1'b0;
    clocks <= clocks + 1;
    if (encoder_done && decoder_done) begin
      $display("PASS: %0d beats from the encoder and %0d from the decoder", encoder_seen, decoder_seen);
      $finish;
    end
    if (clocks == TIMEOUT) begin
      $display("FAIL: beats are still missing after %0d clocks", TIMEOUT);
      $fatal(1);
    end
  end

endmodule
