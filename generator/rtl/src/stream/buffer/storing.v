{#- In a buffer: drives `store` and `beat_address`. -#}
{{ "" }}  // With DROPS_PARITY, beats that hold only check symbols are not stored.
  reg  storing_q;
  wire message_last;
  wire store = beat_valid && (storing_q || !DROPS_PARITY);
  wire [ADDRESS_BITS-1:0] beat_address;

  {{ core }}_address #(.BITS(ADDRESS_BITS), .WORDS(WORDS)) stored ({{ parts::clocked(reset) }}, .step(store), .address(beat_address));

  generate
    if (DROPS_PARITY) begin : g_message
      {{ core }}_counter #(.PERIOD(BEATS)) message ({{ parts::clocked(reset) }}, .step(store), .last(message_last));
    end else begin : g_codeword
      assign message_last = 1'b0;
    end
  endgenerate

  always @({{ reset.edges }}) begin
    if ({{ reset.active }}) begin
      storing_q <= 1'b1;
    end else if (DROPS_PARITY && beat_valid) begin
      storing_q <= beat_last || (storing_q && !message_last);
    end
  end
