// Packet FIFO with commit and discard: it outputs only beats that have been committed ("kept"). So a frame
// can wait here for a decision, and be dropped. Latency: 3 clocks from the commit to the frame's first beat.
//
// It accepts a beat in each clock with `has_room`. The four keep and drop inputs count only with an
// accepted beat, and `drop` overrides the others.

module {{ core }}_frame_store #(
  parameter WIDTH = {{ width }},
  parameter ADDRESS_BITS = {{ address_bits }}
) (
  input  wire clk,
  input  wire {{ reset }},
  output reg  has_room,
  input  wire in_valid,
  input  wire [WIDTH-1:0] in_data,
  input  wire keep_earlier,  // commit everything before this beat
  input  wire drop_earlier,  // discard everything uncommitted before this beat
  input  wire keep,          // `keep` and `drop`: the same, including this beat
  input  wire drop,
  output reg  out_valid,
  output reg  [WIDTH-1:0] out_data,
  input  wire out_ready
);

  generate
    if (ADDRESS_BITS < 2) begin : g_check_address ADDRESS_BITS_must_be_at_least_2 error (); end
  endgenerate

  // `has_room` is a clock late, so two words stay free.
  localparam integer MOST_USED = (1 << ADDRESS_BITS) - 2;

  // The pointers have an extra bit, to tell a full FIFO from an empty one.
  reg  [ADDRESS_BITS:0] write_q, kept_q, read_q;
  reg                   fetched_q;
  wire [WIDTH-1:0]      fetched;

  wire write = has_room && in_valid;
  wire moves = !out_valid || out_ready;
  wire fetches = moves || !fetched_q;  // fills a bubble while the output is stalled
  wire read  = fetches && read_q != kept_q;
  wire [ADDRESS_BITS:0] address = drop_earlier ? kept_q : write_q;
  wire [ADDRESS_BITS:0] used = write_q - read_q;

  {{ core }}_ram #(.WIDTH(WIDTH), .ADDRESS_BITS(ADDRESS_BITS)) ram (
    .clk(clk), .write(write), .write_address(address[ADDRESS_BITS-1:0]), .write_data(in_data),
    .read(fetches), .read_address(read_q[ADDRESS_BITS-1:0]), .read_data(fetched)
  );

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {write_q, kept_q, read_q, has_room, fetched_q, out_valid} <= 0;
    end else begin
      has_room <= used <= MOST_USED[ADDRESS_BITS:0];
      if (write) write_q <= drop ? kept_q : address + 1'b1;
      if (write && !drop && (keep || keep_earlier)) kept_q <= keep ? address + 1'b1 : address;
      if (read) read_q <= read_q + 1'b1;
      if (fetches) fetched_q <= read;
      if (moves) out_valid <= fetched_q;
    end
  end

  always @(posedge clk) begin
    if (moves) out_data <= fetched;
  end

endmodule
