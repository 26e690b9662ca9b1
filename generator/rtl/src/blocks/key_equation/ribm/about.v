// The key-equation solver: the reformulated inversionless Berlekamp-Massey algorithm (RiBM) of
// Sarwate and Shanbhag, "High-speed architectures for Reed-Solomon decoders".
//
// delta starts as the syndromes, with a one at cell PARITY + T. After PARITY iterations its lowest
// T cells hold the high part of locator * syndromes, which serves as the evaluator, and the next
// T + 1 the locator. theta starts at zero, which needs no load path and one cell fewer. With ERRATA,
// the first iterations multiply delta by a factor for each erasure, and theta is a copy of it.
// Where one array cannot keep up, several stand in a row. Each makes its share of the iterations.
