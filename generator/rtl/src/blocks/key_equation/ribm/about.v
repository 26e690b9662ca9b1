// The key-equation solver: the reformulated inversionless Berlekamp-Massey algorithm (RiBM) of
// Sarwate and Shanbhag, "High-speed architectures for Reed-Solomon decoders".
//
// Each cell holds one coefficient of the polynomials delta and theta. delta starts as the syndromes, with
// a 1 in cell PARITY + T. After PARITY iterations, its lowest T cells hold the high part of
// locator * syndromes, which serves as the error evaluator, and the next T + 1 hold the error locator.
// Unlike in the paper, theta starts at zero, which saves its load path and one cell. With ERRATA (errors
// and erasures), the first iterations each multiply delta by one erasure's factor, and copy it to theta.
// If one array is too slow for line rate, several form a chain, and each runs its share of the iterations.
