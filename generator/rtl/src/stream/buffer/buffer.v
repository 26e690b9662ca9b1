{%- import "graph/parts.v" as parts -%}
// The decoder's data FIFO. It holds the received beats until their errors are known, and holds both while
// the output is stalled.
//
// A second RAM stores each beat's errors at the beat's address, and a short FIFO stores each frame's
// pass/fail decision ("verdict"). Neither can run ahead of the beats, so only the beats need a free-space
// check.
// A beat is read as soon as its errors are known. The outputs hold in the clock after `ready_next` is low.

module {{ core }}_buffer #(
  parameter WIDTH = {{ width }},
  parameter ERRORS_WIDTH = {{ errors_width }},  // a beat's errors, or one flag if they are in an error list
  parameter COUNT_WIDTH = {{ count_width }},  // width of a frame's error counts
  parameter BEATS = {{ beats }},  // beats stored per frame
  parameter [0:0] DROPS_PARITY = {{ drops_parity }},  // the remaining beats, all check symbols, are not stored
  parameter WORDS = {{ words }},
  parameter LIMIT = {{ limit }},  // `in_ready` falls at this level; the rest is for beats in flight
  parameter VERDICT_ADDRESS_BITS = {{ verdict_address_bits }},
  parameter [0:0] AWAITS_VERDICT = {{ awaits_verdict }},  // the decision may come after the frame's last errors
  parameter [0:0] VERDICT_FIRST = {{ verdict_first }},  // the whole frame waits for the decision
  parameter READ_REGISTERS = {{ read_registers }}  // registers after the RAMs
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire [WIDTH-1:0] beat,
  input  wire beat_valid,
  input  wire beat_last,
  output wire in_ready,
  input  wire [ERRORS_WIDTH-1:0] errors,
  input  wire errors_next,   // a clock before `errors_valid`
  input  wire errors_valid,
  input  wire failed,
  input  wire [COUNT_WIDTH-1:0] count,
  input  wire verdict_next,  // a clock before `verdict_valid`
  input  wire verdict_valid,
  input  wire ready_next,
{%- if ports.has("fetch_last") %}
  // Frames vary in length here, and BEATS is the minimum.
  input  wire fetch_last,  // the next beat to be read is a frame's last
  output wire fetching,
{%- endif %}
  output wire out_valid,
  output wire [WIDTH-1:0] out_beat,
  output wire [ERRORS_WIDTH-1:0] out_errors,
  output wire out_last,
  output wire out_failed,  // with `out_last`, or with every beat if VERDICT_FIRST
  output wire [COUNT_WIDTH-1:0] out_count
);

  localparam ADDRESS_BITS = $clog2(WORDS);

  generate
    if (LIMIT < BEATS && VERDICT_FIRST) begin : g_check_frame LIMIT_must_hold_a_frame error (); end
    if (LIMIT < 1 || LIMIT > WORDS - 3) begin : g_check_limit LIMIT_must_leave_3_WORDS error (); end
    if (BEATS << VERDICT_ADDRESS_BITS < WORDS) begin : g_check_verdicts VERDICT_ADDRESS_BITS_must_count_the_frames_that_fit error (); end
    if ((VERDICT_FIRST || DROPS_PARITY) && !AWAITS_VERDICT) begin : g_check_wait VERDICT_FIRST_and_DROPS_PARITY_need_AWAITS_VERDICT error (); end
    if (READ_REGISTERS < 0 || READ_REGISTERS > 2) begin : g_check_registers READ_REGISTERS_must_be_0_to_2 error (); end
  endgenerate

{% include "stream/buffer/storing.v" %}

  // Complementary copies: `advance_q` enables whole beats, so its fanout makes it too slow for control.
  reg  advance_q, stalled_q;
  wire errors_ready, verdict_ready{% if !ports.has("fetch_last") %}, fetch_last{% endif %};
  wire fetch = !stalled_q && errors_ready && (!AWAITS_VERDICT || verdict_ready || (!VERDICT_FIRST && !fetch_last));

  wire [ADDRESS_BITS-1:0] errors_address, fetch_address;
  wire [VERDICT_ADDRESS_BITS-1:0] verdict_address, fetch_verdict_address;
{% if ports.has("fetch_last") %}
  assign fetching = fetch;
{%- else %}
  {{ core }}_counter #(.PERIOD(BEATS)) position ({{ parts::clocked(reset) }}, .step(fetch), .last(fetch_last));
{%- endif %}

  {{ core }}_queue #(.ADDRESS_BITS(ADDRESS_BITS), .WORDS(WORDS)) errors_queue (
    {{ parts::clocked(reset) }}, .write_next(errors_next), .write(errors_valid), .read(fetch),
    .available(errors_ready), .write_address(errors_address), .read_address(fetch_address)
  );

  {{ core }}_queue #(.ADDRESS_BITS(VERDICT_ADDRESS_BITS)) verdict_queue (
    {{ parts::clocked(reset) }}, .write_next(verdict_next), .write(verdict_valid), .read(fetch && fetch_last),
    .available(verdict_ready), .write_address(verdict_address), .read_address(fetch_verdict_address)
  );

  wire [WIDTH-1:0] beat_read;
  wire [ERRORS_WIDTH-1:0] errors_read;
  wire [COUNT_WIDTH:0] verdict_read;

  {{ core }}_store #(.WIDTH(WIDTH), .ADDRESS_BITS(ADDRESS_BITS), .WORDS(WORDS)) beat_store (
    .clk(clk), .write(store), .write_address(beat_address), .write_data(beat),
    .read(advance_q), .read_address(fetch_address), .read_data(beat_read)
  );

  {{ core }}_store #(.WIDTH(ERRORS_WIDTH), .ADDRESS_BITS(ADDRESS_BITS), .WORDS(WORDS)) errors_store (
    .clk(clk), .write(errors_valid), .write_address(errors_address), .write_data(errors),
    .read(advance_q), .read_address(fetch_address), .read_data(errors_read)
  );

  {{ core }}_ram #(.WIDTH(COUNT_WIDTH + 1), .ADDRESS_BITS(VERDICT_ADDRESS_BITS)) verdict_ram (
    .clk(clk), .write(verdict_valid), .write_address(verdict_address), .write_data({failed, count}),
    .read(advance_q), .read_address(fetch_verdict_address), .read_data(verdict_read)
  );

  generate
    if (READ_REGISTERS == 0) begin : g_direct
      assign {out_failed, out_count, out_errors, out_beat} = {verdict_read, errors_read, beat_read};
    end else begin : g_registered
      // A block RAM's output is slow, so it drives only a register. With a second register to cross the
      // chip, the first can be placed next to its RAM.
      reg [COUNT_WIDTH+ERRORS_WIDTH+WIDTH:0] near_q, far_q;

      always @(posedge clk) begin
        if (advance_q) begin
          near_q <= {verdict_read, errors_read, beat_read};
          far_q  <= near_q;
        end
      end

      assign {out_failed, out_count, out_errors, out_beat} = READ_REGISTERS == 1 ? near_q : far_q;
    end
  endgenerate

{% include "stream/buffer/level.v" %}

  assign in_ready = has_room;

  // Bit i describes the beat that was fetched i steps ago.
  localparam READ_LATENCY = 1 + READ_REGISTERS;

  reg  [READ_LATENCY:1] valid_q, last_q;
  wire [READ_LATENCY:0] valid = {valid_q, fetch};
  wire [READ_LATENCY:0] last = {last_q, fetch_last};

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      advance_q <= 1'b0;
      stalled_q <= 1'b1;
      valid_q   <= {READ_LATENCY{1'b0}};
    end else begin
      advance_q <= ready_next;
      stalled_q <= !ready_next;
      if (!stalled_q) valid_q <= valid[READ_LATENCY-1:0];
    end
  end

  always @(posedge clk) begin
    if (advance_q) last_q <= last[READ_LATENCY-1:0];
  end

  assign out_valid = valid[READ_LATENCY];
  assign out_last  = last[READ_LATENCY];

endmodule
