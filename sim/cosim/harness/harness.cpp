// Plays a script into one top of a core and reports every clock. It judges nothing, and knows
// no code: src/script.rs writes its standard input, and src/simulator.rs reads its output.
#include "model.h"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <random>
#include <thread>
#include <unistd.h>
#include <vector>

namespace {

using Words = std::vector<uint32_t>;

// Word 0 of the bench's inputs and outputs, and what the harness adds to make a clock's record.
constexpr uint32_t RESET = 1, S_VALID = 2, M_READY = 4, S_READY = 8, M_VALID = 16;
constexpr uint32_t LEAKED = 32, NEW_PHASE = 64, END = 128, FIRST_PROBE = 256;
// A step of a pattern has RESET, S_VALID and M_READY as wishes, and these.
constexpr uint32_t AWAIT_VALID = 8, WIGGLE = 16;
constexpr uint32_t GREETING = 0x52534631;
constexpr uint64_t HALF_PERIOD = 5000;
constexpr std::clock_t PATIENCE = 5 * CLOCKS_PER_SEC;

std::FILE *trace = nullptr;
std::atomic<uint64_t> cycle{0};
bool clock_high = false;
uint32_t dump_from = 0, dump_until = 0;

void dump() {
    if (cycle >= dump_from && cycle < dump_until) {
        model::dump((2 * cycle + clock_high) * HALF_PERIOD);
    }
}

[[noreturn]] void quit(int status) {
    model::finish();
    std::fflush(nullptr);
    std::_Exit(status);
}

void emit(const uint32_t *words, size_t count) {
    if (std::fwrite(words, sizeof *words, count, trace) != count) {
        quit(EXIT_FAILURE);
    }
}

Words read_words(size_t count) {
    Words words(count);
    if (count > 0 && std::fread(words.data(), sizeof words[0], count, stdin) != count) {
        quit(EXIT_FAILURE);
    }
    return words;
}

uint32_t read_word() { return read_words(1)[0]; }

Words read_list() { return read_words(read_word()); }

// Members are read in the order in which they are declared.
struct Phase {
    uint32_t cut = read_word();
    uint32_t beats_out = read_word();
    uint32_t linger = read_word();
    Words pattern = read_list();
    Words beats = read_list();
};

struct Script {
    uint32_t top = read_word();
    // It moves as a whole with M_READY, and takes a beat in just those clocks.
    uint32_t lockstep = read_word();
    uint32_t async_reset = read_word();
    uint32_t fill = read_word();
    uint32_t seed = read_word();
    uint32_t dump_from = read_word();
    uint32_t dump_until = read_word();
    uint32_t input_words = read_word();
    uint32_t output_words = read_word();
    Words probe_words = read_list();
    std::vector<Phase> phases = std::vector<Phase>(read_word());
};

// Ends a simulation that loops within one clock. Processor time, so that load cannot trip it.
void watch() {
    uint64_t seen = 0;
    std::clock_t since = std::clock();
    while (std::clock() - since < PATIENCE) {
        std::this_thread::sleep_for(std::chrono::milliseconds(200));
        if (seen != cycle) {
            seen = cycle;
            since = std::clock();
        }
    }
    std::puts("%Error: the Verilog runs without end within one clock");
    quit(EXIT_FAILURE);
}

class Player {
  public:
    explicit Player(const Script &source)
        : script(source), pins(model::start(source.top, source.fill, source.seed)),
          noise(source.seed), held(1 + source.output_words) {}

    void play(const Phase &phase) {
        size_t next = 0;
        uint32_t given = 0, lingered = 0;
        bool offering = false;
        for (uint64_t step = 0; phase.cut == 0 || step < phase.cut; ++step) {
            const bool drained = next == phase.beats.size() && given >= phase.beats_out;
            if (phase.cut == 0 && drained && step > 0 && lingered++ >= phase.linger) {
                return;
            }
            const uint32_t wish = phase.pattern[step % phase.pattern.size()];
            offering = offering || ((wish & S_VALID) && next < phase.beats.size());
            const uint32_t record = tick(wish, offering ? &phase.beats[next] : nullptr, step == 0);
            if (offering && (record & S_READY)) {
                next += script.input_words;
                offering = false;
            }
            given += (record & M_VALID) && (record & M_READY);
        }
    }

  private:
    // One clock. With no beat on offer the payload is noise.
    uint32_t tick(uint32_t wish, const uint32_t *beat, bool first) {
        const bool waiting = (wish & AWAIT_VALID) && !script.lockstep && !(held[0] & M_VALID);
        const uint32_t controls =
            (wish & RESET) | (beat ? S_VALID : 0) | (waiting ? 0 : wish & M_READY);
        bool leaked = false;
        if ((wish & WIGGLE) && cycle > 0) {
            const uint32_t free = S_VALID | M_READY | (script.async_reset ? 0 : RESET);
            drive(noise() & free, nullptr);
            leaked = outputs_moved();
        }
        drive(controls, beat);
        const bool may_move = cycle == 0 || (script.async_reset && (wish & RESET));
        leaked = leaked || (!may_move && outputs_moved());
        const uint32_t ready = script.lockstep && (controls & M_READY) ? S_READY : 0;
        const uint32_t record =
            controls | ready | pins.outputs[0] | (leaked ? LEAKED : 0) | (first ? NEW_PHASE : 0);
        sample(record);
        dump();
        settle(true);
        emit(payloads.data(), payloads.size());
        dump();
        std::copy_n(pins.outputs, held.size(), held.begin());
        if (cycle == 0) {
            model::write_counts("first.dat");
        }
        if (++cycle == dump_until) {
            quit(EXIT_SUCCESS);
        }
        return record;
    }

    void drive(uint32_t controls, const uint32_t *beat) {
        pins.inputs[0] = controls;
        for (uint32_t i = 0; i < script.input_words; ++i) {
            pins.inputs[1 + i] = beat ? beat[i] : noise();
        }
        settle(false);
    }

    static void settle(bool clock) {
        clock_high = clock;
        if (!model::settle(clock)) {
            model::abandon();
        }
    }

    bool outputs_moved() const { return !std::equal(held.begin(), held.end(), pins.outputs); }

    // The record, then the output's payload and each probe's if it is valid.
    void sample(uint32_t record) {
        payloads.assign(1, record);
        if (record & M_VALID) {
            payloads.insert(payloads.end(), pins.outputs + 1, pins.outputs + held.size());
        }
        const uint32_t *probe = pins.probes + 1;
        for (size_t i = 0; i < script.probe_words.size(); probe += script.probe_words[i++]) {
            if (pins.probes[0] >> i & 1) {
                payloads[0] |= FIRST_PROBE << i;
                payloads.insert(payloads.end(), probe, probe + script.probe_words[i]);
            }
        }
    }

    const Script &script;
    model::Pins pins;
    std::mt19937 noise;
    Words held;
    Words payloads;
};

} // namespace

void model::abandon() {
    ::dump();
    quit(EXIT_FAILURE);
}

int main() {
    // What the Verilog prints goes to the log, and not among the records.
    trace = fdopen(dup(STDOUT_FILENO), "wb");
    if (trace == nullptr || dup2(STDERR_FILENO, STDOUT_FILENO) < 0) {
        return EXIT_FAILURE;
    }
    const Script script;
    emit(&GREETING, 1);
    std::fflush(trace);
    std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);
    std::thread(watch).detach();
    Player player(script);
    dump_from = script.dump_from;
    dump_until = script.dump_until;
    if (dump_until > 0) {
        model::open_waveform();
    }
    for (const Phase &phase : script.phases) {
        player.play(phase);
    }
    model::write_counts("last.dat");
    emit(&END, 1);
    quit(EXIT_SUCCESS);
}
