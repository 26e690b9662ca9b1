{%- import "parts.v" as parts -%}
{%- let d = c.plan.decoder -%}
{%- let own_solver = d.solver.is_program() -%}
{%- let bounds = !own_solver && c.spec.joint.is_none() -%}
{%- let extended = d.tail.is_some() && !own_solver -%}
{%- let tree = x.stages.len() -%}
// The list of a frame's erasures, the last first. An entry is a locator below a bit that says so.
{%- if tree > 0 %}
// A tree joins the lanes' entries in pairs, so that a beat may bring any number of them.
{%- endif %}
{%- if !x.punctured.is_empty() %}
// The punctured symbols are on it from the start.
{%- endif %}
{%- if d.takes_parity() %}
// Each syndrome that a frame lacks is an entry with the locator zero, which makes the solver skip it.
{%- endif %}
// The outputs follow the last beat by {{ x.latency() }}, and are valid in that clock.

{{ parts::strict() }}

module {{ c.name }}_erasures #(
  parameter M = {{ c.m }},
{%- if x.flagged %}
  parameter LANES = {{ c.lanes }},
{%- endif %}
  parameter CAPACITY = {{ x.capacity }}
) (
{%- if x.latency() > 1 %}
  {{ parts::clocking(c) }}
{%- else %}
  input  wire clk,
{%- endif %}
{%- if x.flagged %}
  input  wire [LANES-1:0] erased,
{%- if d.tail.is_some() %}
  input  wire [LANES-1:0] located,  // the lanes that have a locator
{%- endif %}
{%- endif %}
{%- if d.takes_parity() %}
  input  wire [{{ c.parity_bits() - 1 }}:0] parity,
{%- endif %}
  input  wire valid,
  input  wire first,
{%- if own_solver %}
  output wire [CAPACITY*M-1:0] list,  // its locators alone
{%- else %}
  output wire [CAPACITY*(M+1)-1:0] list,
{%- endif %}
{%- if bounds %}
  output wire [{{ d.count_bits - 1 }}:0] most,  // the roots that may be found among the symbols that were sent
{%- endif %}
  output wire overflow
);

  localparam ENTRY = M + 1;
  localparam LIST = (CAPACITY + 1) * ENTRY;  // with an entry for the first that is too many
{%- if x.wait > 0 %}

  wire early_valid;
  {{ c.name }}_strobe #(.CLOCKS({{ x.wait }})) delay_early_valid ({{ parts::clocked(c) }}, .early(valid), .late(early_valid));
{%- else %}

  wire early_valid = valid;
{%- endif %}
  {{ parts::delayed(c, "early_first", "1", x.wait, "first") }}
{%- if tree > 0 %}
  wire late_valid;
  {{ c.name }}_strobe #(.CLOCKS({{ tree }})) delay_late_valid ({{ parts::clocked(c) }}, .early(early_valid), .late(late_valid));
{%- else %}
  wire late_valid = early_valid;
{%- endif %}
  {{ parts::delayed(c, "late_first", "1", tree, "early_first") }}

  genvar i;
{%- if x.flagged %}

  {{ parts::delayed(c, "flags", "LANES", x.wait, self::either(*own_solver, "erased & located", "erased")) }}
{%- if extended %}
  {{ parts::delayed(c, "has_locator", "LANES", x.wait, "located") }}
{%- endif %}

  localparam LEAVES = {{ c.lanes.next_power_of_two() }};

  wire [LANES*M-1:0] locators;
  wire [LEAVES*ENTRY-1:0] leaves;
  wire [LEAVES-1:0] leaf_counts;

  {{ c.name }}_locators lanes (.clk(clk), .first(early_first), .step(early_valid), .locators(locators));

  generate
    for (i = 0; i < LEAVES; i = i + 1) begin : g_leaf
      if (i < LANES) begin : g_lane
        assign leaf_counts[i] = flags[i];
        assign leaves[i*ENTRY +: ENTRY] = {flags[i], flags[i]{% if extended %} && has_locator[i]{% endif %} ? locators[i*M +: M] : {M{1'b0}}};
      end else begin : g_spare
        assign leaf_counts[i] = 1'b0;
        assign leaves[i*ENTRY +: ENTRY] = {ENTRY{1'b0}};
      end
    end
  endgenerate

  {{ parts::delayed(c, "lists0", "LEAVES*ENTRY", usize::from(tree > 0), "leaves") }}
  {{ parts::delayed(c, "counts0", "LEAVES", usize::from(tree > 0), "leaf_counts") }}
{%- for (level, size) in x.stages.iter().enumerate().skip(1) %}
{%- let below = x.stages[level - 1] %}
{%- let groups = c.lanes.next_power_of_two() >> level %}

  // {{ groups }} list{{ groups|pluralize }} of {{ size }} entries
  reg [{{ groups * size }}*ENTRY-1:0] lists{{ level }};
  reg [{{ groups * (level + 1) - 1 }}:0] counts{{ level }};

  generate
    for (i = 0; i < {{ groups }}; i = i + 1) begin : g_level{{ level }}
      wire [{{ level - 1 }}:0] older_count = counts{{ level - 1 }}[2*i*{{ level }} +: {{ level }}];
      wire [{{ level - 1 }}:0] newer_count = counts{{ level - 1 }}[(2*i+1)*{{ level }} +: {{ level }}];
      wire [{{ size }}*ENTRY-1:0] joined;

      {{ c.name }}_merge #(.WIDTH(ENTRY), .OLDER({{ below }}), .NEWER({{ below }}), .JOINED({{ size }}), .COUNT_BITS({{ level }})) merge (
        .older(lists{{ level - 1 }}[2*i*{{ below }}*ENTRY +: {{ below }}*ENTRY]), .newer(lists{{ level - 1 }}[(2*i+1)*{{ below }}*ENTRY +: {{ below }}*ENTRY]),
        .count(newer_count), .joined(joined)
      );

      always @(posedge clk) begin
        lists{{ level }}[i*{{ size }}*ENTRY +: {{ size }}*ENTRY] <= joined;
        counts{{ level }}[i*{{ level + 1 }} +: {{ level + 1 }}] <= {1'b0, older_count} + {1'b0, newer_count};
      end
    end
  endgenerate
{%- endfor %}
{%- endif %}

  // What every frame starts with.
  wire [LIST-1:0] given;
{%- if !x.punctured.is_empty() %}

  localparam PUNCTURED = {{ x.punctured.len() }};
  localparam [PUNCTURED*M-1:0] MISSING = {{ parts::constants(c, x.punctured) }};
{%- endif %}
{%- if d.takes_parity() %}

  localparam PARITY_BITS = {{ c.parity_bits() }};
  localparam [PARITY_BITS-1:0] ALL_ROOTS = CAPACITY[PARITY_BITS-1:0];

  {{ parts::delayed(c, "skipped", "PARITY_BITS", x.wait + tree, "ALL_ROOTS - parity") }}
  wire [CAPACITY{% if !x.punctured.is_empty() %}-PUNCTURED{% endif %}:0] skips;

  {{ c.name }}_lowest #(.PLACES(CAPACITY + 1{% if !x.punctured.is_empty() %} - PUNCTURED{% endif %}), .BITS(PARITY_BITS)) lacking (.count(skipped), .marks(skips));
{%- endif %}

  generate
{%- if !x.punctured.is_empty() %}
    for (i = 0; i < PUNCTURED; i = i + 1) begin : g_punctured
      assign given[i*ENTRY +: ENTRY] = {1'b1, MISSING[i*M +: M]};
    end
{%- endif %}
    for (i = {% if x.punctured.is_empty() %}0{% else %}PUNCTURED{% endif %}; i <= CAPACITY; i = i + 1) begin : g_given
      assign given[i*ENTRY +: ENTRY] = { {% if d.takes_parity() %}skips[i{% if !x.punctured.is_empty() %} - PUNCTURED{% endif %}]{% else %}1'b0{% endif %}, {M{1'b0}} };
    end
  endgenerate

  reg  [LIST-1:0] list_q;
  wire [LIST-1:0] list_d{% if !x.flagged %} = late_first ? given : list_q{% endif %};
{%- if x.flagged %}
  wire [{{ x.count_bits() - 1 }}:0] count = counts{{ x.count_bits() - 1 }};

  {{ c.name }}_merge #(
    .WIDTH(ENTRY), .OLDER(CAPACITY + 1), .NEWER({{ x.beat_entries() }}), .JOINED(CAPACITY + 1), .COUNT_BITS({{ x.count_bits() }})
  ) append (.older(late_first ? given : list_q), .newer(lists{{ x.count_bits() - 1 }}), .count(count), .joined(list_d));
{%- endif %}

  always @(posedge clk) begin
    if (late_valid) list_q <= list_d;
  end

  assign overflow = list_q[LIST-1];
{%- if own_solver %}

  generate
    for (i = 0; i < CAPACITY; i = i + 1) begin : g_locator
      assign list[i*M +: M] = list_q[i*ENTRY +: M];
    end
  endgenerate
{%- else %}
  assign list     = list_q[CAPACITY*ENTRY-1:0];
{%- endif %}
{%- if bounds %}

  // Twice `most`. An erasure that was sent is a root and takes half an error's place. One that was
  // not only takes that place.
  localparam SUM_BITS = {{ x.sum_bits() }};
  localparam integer START = {{ x.start(c.spec) }};

  reg  [SUM_BITS-1:0] twice_q;
  wire [SUM_BITS-1:0] start = START[SUM_BITS-1:0]{% if d.takes_parity() %} - { {(SUM_BITS-PARITY_BITS){1'b0}}, skipped }{% endif %};

  always @(posedge clk) begin
    if (late_valid) twice_q <= (late_first ? start : twice_q){% if x.flagged %} + { {(SUM_BITS-{{ x.count_bits() }}){1'b0}}, count }{% endif %};
  end

  assign most = twice_q[{{ d.count_bits }}:1];
{%- endif %}

endmodule
