{%- import "parts.v" as parts -%}
{%- let d = c.plan.decoder -%}
{%- let b = d.buffer -%}
{%- let passthrough = c.spec.on_failure == crate::OnFailure::Passthrough -%}
{%- let trims = b.framing.last_lanes < c.lanes * d.columns.groups && c.spec.output == crate::Output::Message && c.plan.shell.transposers.is_none() -%}
// The buffer: beats wait here for their errors, and both wait for the sink.
//
// Errors are stored at the address of their beat, and verdicts in a short queue of their own.
// Neither can be ahead of the beats, so only the beats need to watch for room.
{%- if passthrough %}
// A frame is read once its verdict is known, and a failed one leaves as it came.
{%- else if b.awaits_verdict %}
// A beat is read as soon as its errors are known; the last one also needs the frame's verdict.
{%- else %}
// A beat is read as soon as its errors are known. The verdict is there with the last of them.
{%- endif %}
// The outputs hold in a clock that follows one with `ready_next` low.

{{ parts::strict() }}

module {{ c.name }}_buffer #(
  parameter WIDTH = {{ c.plan.buffer_width() }},
{%- if trims %}
  parameter LAST_WIDTH = {{ b.framing.last_lanes * c.m }},  // bits of message in a frame's last beat
{%- endif %}
  parameter COUNT_BITS = {{ d.count_bits * d.columns.codewords() }},
  parameter BEATS = {{ b.framing.beats }},  // stored of each frame
  parameter ADDRESS_BITS = {{ b.address_bits }},
  parameter LIMIT = {{ b.limit }},  // `room` falls at this many beats; the rest is for those on their way
  parameter VERDICT_ADDRESS_BITS = {{ b.verdict_address_bits }}
) (
  {{ parts::clocking(c) }}
  input  wire [WIDTH-1:0] beat,
  input  wire beat_valid,
{%- if d.drops_parity() %}
  input  wire beat_last,
{%- endif %}
  output wire room,
  input  wire [WIDTH-1:0] errors,
  input  wire errors_next,
  input  wire errors_valid,
  input  wire failed,
  input  wire [COUNT_BITS-1:0] count,
{%- if b.awaits_verdict %}
  input  wire verdict_next,
{%- endif %}
  input  wire judged,
  input  wire ready_next,
  output wire out_valid,
  output wire [WIDTH-1:0] out_data,
  output wire out_last,
  output wire out_failed,
  output wire [COUNT_BITS-1:0] out_count
);
{%- if d.drops_parity() %}

  // Beats of nothing but parity are not stored.
  reg  storing_q;
  wire message_last;
  wire store = beat_valid && storing_q;

  {{ c.name }}_counter #(.PERIOD(BEATS)) stored ({{ parts::clocked(c) }}, .step(store), .last(message_last));

  {{ parts::on_reset(c) }}
      storing_q <= 1'b1;
    end else if (beat_valid) begin
      storing_q <= beat_last || (storing_q && !message_last);
    end
  end
{%- else %}

  wire store = beat_valid;
{%- endif %}

  localparam READ_LATENCY = {{ b.read_latency() }};

  // Two registers for one fact: the first enables whole beats, and is too slow for control.
  reg  advance_q, stalled_q;
  wire errors_ready, {% if b.awaits_verdict %}verdict_ready, {% endif %}fetch_last;
  wire fetch = !stalled_q && errors_ready
{%- if passthrough %} && verdict_ready{% else if b.awaits_verdict %} && (verdict_ready || !fetch_last){% endif %};

  reg  [ADDRESS_BITS-1:0] beat_address_q;
  wire [ADDRESS_BITS-1:0] errors_address, fetch_address;
  {% if b.awaits_verdict %}wire{% else %}reg {% endif %} [VERDICT_ADDRESS_BITS-1:0] verdict_address, fetch_verdict_address;

  {{ c.name }}_counter #(.PERIOD(BEATS)) position ({{ parts::clocked(c) }}, .step(fetch), .last(fetch_last));

  {{ c.name }}_queue #(.ADDRESS_BITS(ADDRESS_BITS)) errors_queue (
    {{ parts::clocked(c) }}, .write_next(errors_next), .write(errors_valid), .read(fetch),
    .available(errors_ready), .write_address(errors_address), .read_address(fetch_address)
  );
{% if b.awaits_verdict %}
  {{ c.name }}_queue #(.ADDRESS_BITS(VERDICT_ADDRESS_BITS)) verdict_queue (
    {{ parts::clocked(c) }}, .write_next(verdict_next), .write(judged), .read(fetch && fetch_last),
    .available(verdict_ready), .write_address(verdict_address), .read_address(fetch_verdict_address)
  );
{%- else %}
  localparam [VERDICT_ADDRESS_BITS-1:0] ZERO = 0, ONE = 1;

  {{ parts::on_reset(c) }}
      verdict_address       <= ZERO;
      fetch_verdict_address <= ZERO;
    end else begin
      verdict_address       <= verdict_address + (judged ? ONE : ZERO);
      fetch_verdict_address <= fetch_verdict_address + (fetch && fetch_last ? ONE : ZERO);
    end
  end
{%- endif %}

  wire [WIDTH-1:0] beat_read, errors_read;
  wire [COUNT_BITS:0] verdict_read;

  {{ c.name }}_ram #(.WIDTH(WIDTH), .ADDRESS_BITS(ADDRESS_BITS)) beat_ram (
    .clk(clk), .write(store), .write_address(beat_address_q), .write_data(beat),
    .read(advance_q), .read_address(fetch_address), .read_data(beat_read)
  );

  {{ c.name }}_ram #(.WIDTH(WIDTH), .ADDRESS_BITS(ADDRESS_BITS)) errors_ram (
    .clk(clk), .write(errors_valid), .write_address(errors_address), .write_data(errors),
    .read(advance_q), .read_address(fetch_address), .read_data(errors_read)
  );

  {{ c.name }}_ram #(.WIDTH(COUNT_BITS + 1), .ADDRESS_BITS(VERDICT_ADDRESS_BITS)) verdict_ram (
    .clk(clk), .write(judged), .write_address(verdict_address), .write_data({failed, count}),
    .read(advance_q), .read_address(fetch_verdict_address), .read_data(verdict_read)
  );

  // The words that are free below the limit, less one, so that the sign bit is the comparison.
  localparam integer EMPTY = LIMIT - 1;

  reg [ADDRESS_BITS:0] free_q;
  reg                  filling_q, level_moves_q;

  assign room = !free_q[ADDRESS_BITS];

  // Bit i tells of the beat that was fetched i steps ago.
  reg  [READ_LATENCY:1] valid_q, last_q;
  wire [READ_LATENCY:0] valid = {valid_q, fetch};
  wire [READ_LATENCY:0] last = {last_q, fetch_last};

  {{ parts::on_reset(c) }}
      advance_q      <= 1'b0;
      stalled_q      <= 1'b1;
      valid_q        <= {READ_LATENCY{1'b0}};
      beat_address_q <= {ADDRESS_BITS{1'b0}};
      filling_q      <= 1'b0;
      level_moves_q  <= 1'b0;
      free_q         <= EMPTY[ADDRESS_BITS:0];
    end else begin
      advance_q <= ready_next;
      stalled_q <= !ready_next;
      if (!stalled_q) valid_q <= valid[READ_LATENCY-1:0];
      if (store) beat_address_q <= beat_address_q + 1'b1;
      filling_q     <= store && !fetch;
      level_moves_q <= store != fetch;
      free_q        <= free_q + { {ADDRESS_BITS{filling_q}}, level_moves_q };
    end
  end
{%- if b.registers > 0 %}

  // A block RAM's output is slow, so nothing but a register follows it.
  reg [WIDTH-1:0] beat_read_q, errors_read_q;
  reg [COUNT_BITS:0] verdict_read_q;
{%- endif %}
{%- if b.registers > 1 %}

  // With a second one to cross the chip, the first can stand beside its RAM.
  reg [WIDTH-1:0] beat_read_far_q, errors_read_far_q;
  reg [COUNT_BITS:0] verdict_read_far_q;
{%- endif %}
{%- let tail = ["", "_q", "_far_q"][b.registers] %}

  always @(posedge clk) begin
    if (advance_q) begin
      last_q         <= last[READ_LATENCY-1:0];
{%- if b.registers > 0 %}
      beat_read_q    <= beat_read;
      errors_read_q  <= errors_read;
      verdict_read_q <= verdict_read;
{%- endif %}
{%- if b.registers > 1 %}
      {beat_read_far_q, errors_read_far_q, verdict_read_far_q} <= {beat_read_q, errors_read_q, verdict_read_q};
{%- endif %}
    end
  end

  wire frame_failed = verdict_read{{ tail }}[COUNT_BITS];
{%- if passthrough %}
  wire [WIDTH-1:0] mended = frame_failed ? beat_read{{ tail }} : beat_read{{ tail }} ^ errors_read{{ tail }};
{%- else %}
  wire [WIDTH-1:0] mended = beat_read{{ tail }} ^ errors_read{{ tail }};
{%- endif %}

  assign out_valid  = valid[READ_LATENCY];
  assign out_last   = last[READ_LATENCY];
{%- if trims %}
  assign out_data   = out_last ? { {(WIDTH-LAST_WIDTH){1'b0}}, mended[LAST_WIDTH-1:0] } : mended;
{%- else %}
  assign out_data   = mended;
{%- endif %}
  assign out_failed = out_last && frame_failed;
  assign out_count  = out_last && !frame_failed ? verdict_read{{ tail }}[COUNT_BITS-1:0] : {COUNT_BITS{1'b0}};

endmodule
