// The Verilated bench, as the harness sees it. Only model.cpp is compiled for each core.
#ifndef RSFORGE_MODEL_H
#define RSFORGE_MODEL_H

#include <cstdint>

namespace model {

// The bench's three vectors. templates/bench.v says what their bits mean.
struct Pins {
    uint32_t *inputs;
    const uint32_t *outputs;
    const uint32_t *probes;
};

// `top` is 0 for the encoder, 1 for the decoder and 2 for the monitor.
// `fill` is what the registers start with: 0 for zeros, 1 for ones, 2 for random bits.
Pins start(int top, int fill, int seed);

// Sets the clock and lets the logic settle. False once the Verilog has called $finish.
bool settle(bool clock);

// Creates the waveform's file. A model that was built without tracing has none.
void open_waveform();

// Adds the present state to the waveform.
void dump(uint64_t time);

// Writes the counts of lines and toggles so far, if the model was built to keep them.
void write_counts(const char *file);

// Completes the waveform.
void finish();

// The harness defines this. It is called when Verilator gives up: on $stop, or a logic loop.
[[noreturn]] void abandon();

} // namespace model

#endif
