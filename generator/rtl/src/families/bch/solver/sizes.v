{#- In the solver and its arrays. -#}
{{ "" }}  localparam ODD_OFFSET = T/2 + 1, CELLS = T + ODD_OFFSET, COUNT_BITS = $clog2(T + 1);
  // What an array hands on, from the top: a flag for each iteration that is left and in use, gamma, theta,
  // delta, the iterations so far less the locator's length, and a tag.
  localparam TAG_BITS = COUNT_BITS + 2, STATE_BITS = T + M + 2*CELLS*M + COUNT_BITS + 1 + TAG_BITS;
