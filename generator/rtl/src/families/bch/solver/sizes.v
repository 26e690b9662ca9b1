{#- In the solver and its arrays. -#}
{{ "" }}  localparam ODD_OFFSET = T/2 + 1, CELLS = T + ODD_OFFSET, COUNT_BITS = $clog2(T + 1);
  // The state between arrays is {in_use, gamma, theta, delta, excess, tag}. in_use has a flag for each
  // remaining iteration that the word needs, and excess = iterations so far - locator length.
  localparam TAG_BITS = COUNT_BITS + 2, STATE_BITS = T + M + 2*CELLS*M + COUNT_BITS + 1 + TAG_BITS;
