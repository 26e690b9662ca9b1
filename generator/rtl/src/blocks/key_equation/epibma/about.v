// The key-equation solver: Berlekamp-Massey in the layout of Wu, "New scalable decoder architectures
// for Reed-Solomon codes" (ePIBMA), in a form that divides and so has one multiplier a cell.
//
// delta starts as the syndromes, with a one at cell PARITY. Its cell 0 is the discrepancy, and
// iteration i does:
//
//   theta[PARITY-1-i] = 0
//   delta[c] = delta[c+1] + discrepancy * scale * theta[c]
//   if the locator grows: theta[c] = the old delta[c+1], and scale = 1 / discrepancy
//
// scale starts at zero. The locator comes down through delta as the syndromes are used up.
