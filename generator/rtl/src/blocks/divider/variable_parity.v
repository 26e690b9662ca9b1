{% include "blocks/divider/variable_ports.v" %}
  input  wire [$clog2(PARITY+1)-1:0] parity,
{% include "blocks/divider/variable_loop.v" %}

  // The generator polynomial g(x) without its leading 1, and the power series of 1 / g(x). In both, the
  // highest term is in the low bits.
  localparam TERMS = (LANES + DEPTH - 1) / DEPTH;

  wire [PARITY*M-1:0] generator;
  wire [TERMS*M-1:0]  inverse;

  {{ core }}_generator_table #(.POLY(POLY), .LAST_INDEX(PARITY), .SYMBOLS(PARITY + TERMS)) choices (
    .index(parity), .word({inverse, generator})
  );

  // Each lane's products. Term j lands j * DEPTH symbols further on.
  wire [LANES*TERMS*M-1:0] quotient_terms;
  wire [LANES*PARITY*M-1:0] multiple_terms;

  genvar j;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_products
      wire [M*M-1:0] dividend_matrix, quotient_matrix;

      {{ core }}_gf_matrix #(.M(M), .POLY(POLY)) expand_dividend (.a(dividend[i*M +: M]), .matrix(dividend_matrix));
      {{ core }}_gf_matrix #(.M(M), .POLY(POLY)) expand_quotient (.a(quotient[i*M +: M]), .matrix(quotient_matrix));
      for (j = 0; j < TERMS; j = j + 1) begin : g_divide
        if (i + j*DEPTH < LANES) begin : g_within
          {{ core }}_gf_mul #(.M(M)) multiply (
            .matrix(dividend_matrix), .b(inverse[j*M +: M]), .product(quotient_terms[(i*TERMS + j)*M +: M])
          );
        end else begin : g_beyond
          assign quotient_terms[(i*TERMS + j)*M +: M] = {M{1'b0}};
        end
      end
      for (j = 0; j < PARITY; j = j + 1) begin : g_multiply
        {{ core }}_gf_mul #(.M(M)) multiply (
          .matrix(quotient_matrix), .b(generator[j*M +: M]), .product(multiple_terms[(i*PARITY + j)*M +: M])
        );
      end
    end
  endgenerate

  function [LANES*M-1:0] quotient_of(input [LANES*TERMS*M-1:0] products);
    integer lane, term;
    begin
      quotient_of = {(LANES*M){1'b0}};
      for (lane = 0; lane < LANES; lane = lane + 1)
        for (term = 0; term*DEPTH <= lane; term = term + 1)
          quotient_of[lane*M +: M] = quotient_of[lane*M +: M] ^ products[((lane - term*DEPTH)*TERMS + term)*M +: M];
    end
  endfunction

  function [SPAN*M-1:0] multiple_of(input [LANES*PARITY*M-1:0] products);
    integer lane, term;
    begin
      multiple_of = {(SPAN*M){1'b0}};
      for (lane = 0; lane < LANES; lane = lane + 1)
        for (term = 1; term <= PARITY; term = term + 1)
          multiple_of[(lane + term*DEPTH)*M +: M] =
            multiple_of[(lane + term*DEPTH)*M +: M] ^ products[(lane*PARITY + term - 1)*M +: M];
    end
  endfunction

  assign whole_quotient = quotient_of(quotient_terms);
  assign multiple       = multiple_of(multiple_terms);

endmodule
