// The properties of a link's blocks. An output that begins with `bad` must never be high. They are
// connected from outside, and each counter has only the bits that its mask has.

// Counts the bits in a gearbox. It never pops more than it has, or holds more than its size.
module rsforge_gearbox_monitor (
  input  wire clk,
  input  wire rst,
  input  wire [23:0] mask, size, limit, in_bits, in_last_bits, out_bits, out_last_bits,
  input  wire advance, in_valid, in_ready, in_last, pop, last, load,
  input  wire [23:0] load_room, load_flags, room_q,
  input  wire can_shift,  // its stages add up to `room_q`
  output wire bad
);

  reg [23:0] level_q;
  reg        is_misloaded_q;  // that is no fault of the gearbox

  wire [23:0] level = level_q & mask;
  wire [23:0] pushed = !(in_valid && in_ready) ? 0 : in_last ? in_last_bits : in_bits;
  wire [23:0] popped = !pop ? 0 : last ? out_last_bits : out_bits;
  wire [23:0] loaded = size - load_room;
  wire        is_sound = load_room <= size && load_flags == {loaded > limit, loaded >= out_last_bits, loaded >= out_bits};

  always @(posedge clk) begin
    if (advance) level_q <= load ? loaded : level + pushed - popped;
    if (advance && load && !is_sound) is_misloaded_q <= 1'b1;
    if (rst) {level_q, is_misloaded_q} <= 0;
  end

  assign bad = !rst && !is_misloaded_q && (level > size || popped > level || room_q != size - level || (pop && !can_shift));

endmodule

// Watches the transmitter's ports.
module rsforge_line_monitor (
  input  wire clk,
  input  wire rst,
  input  wire [23:0] mask, line_bits, frame_bits, wait_mask,
  input  wire s_valid, m_valid, m_ready, m_last,
  output wire bad_last,  // `m_last` is not on just the beats with a frame's last bit
  output wire bad_gap,   // nothing has stalled since the reset, and the line has a gap
  output wire bad_rest   // it has been offered beats for a long time, and gives none
);

  reg [23:0] sent_q, waited_q;
  reg        started_q, stalled_q;

  wire [23:0] sent = (sent_q & mask) + line_bits, waited = waited_q & wait_mask;

  always @(posedge clk) begin
    if (m_valid && m_ready) sent_q <= sent >= frame_bits ? sent - frame_bits : sent;
    waited_q  <= s_valid && !m_valid ? waited + 1'b1 : 0;
    started_q <= started_q || m_valid;
    stalled_q <= stalled_q || !s_valid || !m_ready;
    if (rst) {sent_q, waited_q, started_q, stalled_q} <= 0;
  end

  assign bad_last = !rst && m_valid && m_last != (sent >= frame_bits);
  assign bad_gap  = !rst && started_q && !stalled_q && !m_valid;
  assign bad_rest = !rst && waited == wait_mask;

endmodule

// Counts the words in a frame store, and says what its addresses must then be.
module rsforge_store_monitor (
  input  wire clk,
  input  wire rst,
  input  wire [23:0] mask, words,
  input  wire has_room, in_valid, keep_earlier, drop_earlier, keep, drop, read,
  input  wire [23:0] write_q, kept_q, read_q, address,
  output wire bad
);

  reg [23:0] kept_count_q, open_count_q, oldest_q;

  wire write = has_room && in_valid;
  wire [23:0] kept = kept_count_q & mask, open = open_count_q & mask, oldest = oldest_q & mask;
  wire [23:0] earlier = drop_earlier ? 0 : open;
  wire [23:0] newly_kept = !write || drop ? 0 : keep ? earlier + 1'b1 : keep_earlier ? earlier : 0;

  always @(posedge clk) begin
    kept_count_q <= kept + newly_kept - read;
    if (write) open_count_q <= drop ? 0 : earlier + 1'b1 - newly_kept;
    oldest_q <= oldest + read;
    if (rst) {kept_count_q, open_count_q, oldest_q} <= 0;
  end

  wire is_within = kept + open + has_room <= words && !(read && kept == 0);
  wire is_addressed = read_q == oldest && kept_q == ((oldest + kept) & mask) && write_q == ((oldest + kept + open) & mask)
    && address == ((oldest + kept + earlier) & mask);

  assign bad = !(is_within && is_addressed);

endmodule

// A 64b/66b lock begins with a good codeword, and ends with the third failed one in a row and with
// nothing else. Just the codewords of a lock are given out.
module rsforge_lock_monitor (
  input  wire clk,
  input  wire rst,
  input  wire ordered, failed, is_kept, locked,
  output wire bad
);

  reg       was_locked_q;
  reg [1:0] failures_q;

  wire stays = was_locked_q && !(ordered && failed && failures_q == 2);

  always @(posedge clk) begin
    was_locked_q <= locked;
    if (ordered) failures_q <= failed && locked ? failures_q + 1'b1 : 2'd0;
    if (rst) {was_locked_q, failures_q} <= 0;
  end

  assign bad = !rst && ((was_locked_q ? locked != stays : locked && !(ordered && !failed))
                     || (ordered && is_kept != (locked || was_locked_q)));

endmodule
