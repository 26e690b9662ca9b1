// Key-equation solver: the Berlekamp-Massey algorithm in the ePIBMA layout of Wu, "New scalable decoder
// architectures for Reed-Solomon codes". This form divides once per iteration, so updating a cell takes
// one multiplier. Cell c holds one coefficient each of the polynomials delta and theta.
//
// delta starts as the syndromes, with a 1 in cell PARITY. delta[0] is the discrepancy. Iteration i does:
//
//   theta[PARITY-1-i] = 0
//   delta[c] = delta[c+1] + discrepancy * scale * theta[c]
//   if the locator grows: theta[c] = the old delta[c+1], and scale = 1 / discrepancy
//
// scale starts at zero. As the syndromes shift out of delta, the error locator shifts down into their place.
