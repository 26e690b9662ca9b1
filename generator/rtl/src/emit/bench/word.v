{%- let stages = c.spec.stages() -%}
// Self-checking test bench for both top modules. Run it in this folder:
//   iverilog -g2005 -o tb -c {{ c.name }}.f {{ c.name }}_tb.v && vvp -n tb
//
{%- if stages == 0 %}
// It applies the vectors to each module and compares every result. It prints PASS or FAIL. An X fails.
{%- else %}
// It applies the vectors to each module twice: first on every clock, then with random `enable` and
// `in_valid`. It compares every result and its timing, and prints PASS or FAIL. An X on a valid output fails.
{%- endif %}

module {{ c.name }}_tb;

  localparam WORDS = {{ tops[0].stimulus.lines.len() }};

  reg clk = 1'b0;
  integer sent = 0, seen = 0;

  always #5 clk = !clk;
{%- if stages == 0 %}

  localparam ROUNDS = 1;

  wire enable = 1'b1, in_valid = 1'b1, due = 1'b1;
{%- else %}

  localparam ROUNDS = 2, STAGES = {{ stages }};

  reg resetting = 1'b1, enable = 1'b0, in_valid = 1'b0;
  reg [STAGES:1] in_flight = 0;
  wire due = in_flight[STAGES];
  integer seed = 1;

  always @(posedge clk) begin
    resetting <= 1'b0;
    enable    <= sent < WORDS || $random(seed) % 4 != 0;
    in_valid  <= sent < WORDS || $random(seed) % 4 != 0;
    if (enable) in_flight <= {in_flight, in_valid};
  end
{%- endif %}
{%- for top in tops %}
{%- let p = top.name %}

  // The {{ p }}. Each line of its vector files is one word, with the ports packed as connected below.
  reg  [{{ top.stimulus.bits() - 1 }}:0] {{ p }}_stimulus [0:WORDS-1];
  reg  [{{ top.expected.bits() - 1 }}:0] {{ p }}_expected [0:WORDS-1];
  wire [{{ top.stimulus.bits() - 1 }}:0] {{ p }}_in = {{ p }}_stimulus[sent % WORDS];
  wire [{{ top.expected.bits() - 1 }}:0] {{ p }}_due = {{ p }}_expected[seen % WORDS];
  wire [{{ top.expected.bits() - 1 }}:0] {{ p }}_out;
{%- if stages > 0 %}
  wire {{ p }}_out_valid;
{%- endif %}

  initial begin
    $readmemh("{{ c.name }}_{{ p }}_stimulus.hex", {{ p }}_stimulus);
    $readmemh("{{ c.name }}_{{ p }}_expected.hex", {{ p }}_expected);
  end

  {{ c.name }}_{{ p }} {{ p }} (
{%- if stages > 0 %}
    .clk(clk), .{{ c.reset }}({% if c.asynchronous %}!{% endif %}resetting), .enable(enable), .in_valid(in_valid), .out_valid({{ p }}_out_valid),
{%- endif %}
{%- for port in top.stimulus.ports %}
    .{{ port.name }}({{ p }}_in[{{ top.stimulus.offset(loop.index0) }} +: {{ port.bits }}]),
{%- endfor %}
{%- for port in top.expected.ports %}
    .{{ port.name }}({{ p }}_out[{{ top.expected.offset(loop.index0) }} +: {{ port.bits }}]){% if !loop.last %},{% endif %}
{%- endfor %}
  );

  always @(posedge clk) begin
    if (^{{ p }}_due === 1'bx) begin
      $display("FAIL: the {{ p }}'s vectors are not in this folder");
      $fatal(1);
    end
{%- if stages > 0 %}
    if (!resetting && {{ p }}_out_valid !== due) begin
      $display("FAIL: the {{ p }}'s out_valid is %b at its word %0d", {{ p }}_out_valid, seen);
      $fatal(1);
    end
{%- endif %}
    if (due && {{ p }}_out !== {{ p }}_due) begin
      $display("FAIL: the {{ p }}'s word %0d is %h, not %h", seen, {{ p }}_out, {{ p }}_due);
      $fatal(1);
    end
  end
{%- endfor %}

  always @(posedge clk) begin
    if (enable && in_valid) sent <= sent + 1;
    if (enable && due) seen <= seen + 1;
  end

  always @(negedge clk) begin
    if (seen == ROUNDS * WORDS) begin
      $display("PASS: %0d words from each top", seen);
      $finish;
    end
  end

endmodule
