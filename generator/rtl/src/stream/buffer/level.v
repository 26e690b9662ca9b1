{#- In a buffer: drives `has_room` from `store` and `fetch`. -#}
{{ "" }}  // The free space below LIMIT, minus 1, so that the sign bit is the full flag.
  localparam integer EMPTY = LIMIT - 1;

  reg [ADDRESS_BITS:0] free_q;
  reg                  filling_q, level_moves_q;

  wire has_room = !free_q[ADDRESS_BITS];

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      filling_q     <= 1'b0;
      level_moves_q <= 1'b0;
      free_q        <= EMPTY[ADDRESS_BITS:0];
    end else begin
      filling_q     <= store && !fetch;
      level_moves_q <= store != fetch;
      free_q        <= free_q + { {ADDRESS_BITS{filling_q}}, level_moves_q };
    end
  end
