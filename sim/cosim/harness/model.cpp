// Joins the harness to the class that Verilator makes of the bench.
#include "model.h"

#include "Vbench.h"
#if RSFORGE_TRACED
#include "verilated_vcd_c.h"
#elif RSFORGE_COUNTING
#include "verilated_cov.h"
#endif

namespace model {
namespace {

Vbench *bench = nullptr;
#if RSFORGE_TRACED
VerilatedVcdC *waveform = nullptr;
#endif

} // namespace

Pins start(int top, int fill, int seed) {
    Verilated::randReset(fill);
    Verilated::randSeed(seed);
    Verilated::traceEverOn(RSFORGE_TRACED);
    Verilated::addExitCb([](void *) { abandon(); }, nullptr);
    bench = new Vbench;
    bench->top = top;
    bench->encoder_clk = 0;
    bench->decoder_clk = 0;
    bench->monitor_clk = 0;
    return {bench->inputs.data(), bench->outputs.data(), bench->probes.data()};
}

bool settle(bool clock) {
    CData *const clocks[] = {&bench->encoder_clk, &bench->decoder_clk, &bench->monitor_clk};
    *clocks[bench->top] = clock;
    bench->eval();
    return !Verilated::gotFinish();
}

#if RSFORGE_TRACED
void open_waveform() {
    waveform = new VerilatedVcdC;
    bench->trace(waveform, 99);
    waveform->open("waveform.vcd");
}

void dump(uint64_t time) { waveform->dump(time); }

void finish() {
    if (waveform != nullptr) {
        waveform->flush();
    }
}
#else
void open_waveform() {}
void dump(uint64_t) {}
void finish() {}
#endif

#if RSFORGE_COUNTING
void write_counts(const char *file) { Verilated::threadContextp()->coveragep()->write(file); }
#else
void write_counts(const char *) {}
#endif

} // namespace model
