// CCSDS frame-lock state machine: decides from the sync markers where frames start. Its outputs refer to
// the current beat.
//
// While searching, any marker starts a frame. If the next marker is missing where it is due, one frame is
// assumed there (a flywheel). That frame counts only if the marker after it is in place. A frame that may
// be false is abandoned for a better marker:
//   an assumed frame after a single marker       for any marker
//   any other assumed frame                      for an exact marker
//   a first frame whose marker has wrong bits    for an exact marker

module {{ core }}_marker_lock #(
  parameter LINE_BITS = {{ line_bits }},
  parameter PLACE_BITS = {{ place_bits }}
) (
  input  wire clk,
  input  wire {{ reset }},
  input  wire step,
  input  wire [PLACE_BITS-1:0] place,  // where the next marker should end
  input  wire [LINE_BITS-1:0] near,
  input  wire [LINE_BITS-1:0] inverted,
  input  wire found,
  input  wire found_exact,
  input  wire found_inverted,
  input  wire [$clog2(2*LINE_BITS+1)-1:0] found_place,
  output wire follow,
  output wire jump,
  output wire cuts,
  output wire [2:0] label,  // {confirms the previous frame, has a marker, is inverted}
  output wire locked
);

  localparam FOUND_BITS = $clog2(2*LINE_BITS + 1);
  localparam [LINE_BITS-1:0] ONE = 1;
  localparam [PLACE_BITS-1:0] MARKER_BITS = 32;

  reg expecting_q;
  reg assumed_q;   // the present frame has no marker
  reg repeated_q;  // two markers have been a frame apart
  reg doubtful_q;  // it is a first frame, and its marker has wrong bits
  reg inverted_q;

  wire [LINE_BITS-1:0] at_place = ONE << place[FOUND_BITS-1:0];
  wire is_due      = expecting_q && !place[PLACE_BITS-1];
  wire is_there    = is_due && |(near & at_place);
  wire is_inverted = jump ? found_inverted : is_there ? |(inverted & at_place) : inverted_q;
  wire gives_way   = assumed_q ? found_exact || !repeated_q : doubtful_q && found_exact;

  assign cuts   = expecting_q && $signed({ {(PLACE_BITS-FOUND_BITS){1'b0}}, found_place } - MARKER_BITS) > $signed(place);
  assign jump   = found && !is_there && (!expecting_q || gives_way || (is_due && !cuts));
  assign follow = is_there || (is_due && !assumed_q);
  assign label  = {is_there && assumed_q && is_inverted == inverted_q, is_there || jump, is_inverted};
  assign locked = expecting_q && (!assumed_q || repeated_q);

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      {expecting_q, assumed_q, repeated_q, doubtful_q, inverted_q} <= 5'b00000;
    end else if (step && (jump || is_due)) begin
      expecting_q <= jump || follow;
      assumed_q   <= !jump && !is_there;
      repeated_q  <= is_there || (repeated_q && !jump);
      doubtful_q  <= jump && !found_exact;
      inverted_q  <= is_inverted;
    end
  end

endmodule
