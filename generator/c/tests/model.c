/* The C interface against libfec, and with wrong calls. */
#undef NDEBUG
#include <assert.h>
#include <fec.h>
#include <stdlib.h>
#include <string.h>

#include "rsforge_model.h"

enum { N = 255, K = 223 };

static void expect(int holds) { assert(holds); }

static void is_refused(int result, const char *words) {
    expect(result == RSFORGE_ERROR && strstr(rsforge_error(), words) != NULL);
}

static void agrees_with_libfec(const rsforge_codec *codec, int errors, int erasures) {
    unsigned char theirs[N];
    uint16_t frame[N];
    uint8_t erased[N] = {0};
    for (int i = 0; i < K; i++) frame[i] = theirs[i] = (unsigned char)rand();
    encode_rs_ccsds(theirs, theirs + K, 0);
    expect(rsforge_encode(codec, frame, K, frame, N) == N);
    for (int i = 0; i < errors + erasures; i++) {
        frame[7 * i] ^= (uint16_t)(1 + rand() % 255);
        erased[7 * i] = i < erasures;
    }
    int corrected = rsforge_decode(codec, frame, N, erasures ? erased : NULL);
    if (2 * errors + erasures > N - K) {
        expect(corrected == RSFORGE_FAILED && frame[0] != theirs[0]);
        return;
    }
    expect(corrected == errors + erasures);
    for (int i = 0; i < N; i++) expect(frame[i] == theirs[i]);
}

int main(void) {
    rsforge_codec *codec = rsforge_open("--preset 'ccsds-223'");
    expect(rsforge_message_length(codec) == K && rsforge_frame_length(codec) == N);
    expect(rsforge_value_bits(codec) == 8);
    for (int errors = 0; errors < 19; errors++) agrees_with_libfec(codec, errors, 0);
    agrees_with_libfec(codec, 4, 24);

    uint16_t frame[N] = {256};
    is_refused(rsforge_encode(codec, frame, K, frame, N), "256 at index 0");
    frame[0] = 1;
    is_refused(rsforge_encode(codec, frame, K, frame, N - 1), "255 values");
    is_refused(rsforge_decode(codec, frame, N - 1, NULL), "n = 255");
    is_refused(rsforge_decode(codec, frame, -1, NULL), "negative");
    is_refused(rsforge_decode(codec, NULL, N, NULL), "NULL");
    is_refused(rsforge_decode(NULL, frame, N, NULL), "rsforge_open");
    is_refused(rsforge_set_parity(codec, 8), "give 32");
    rsforge_close(codec);

    codec = rsforge_open("--preset dvb --variable-length --variable-parity");
    expect(rsforge_set_parity(codec, 4) == 0 && rsforge_encode(codec, frame, 3, frame, N) == 7);
    rsforge_close(codec);
    expect(!rsforge_open("--preset dbv") && strstr(rsforge_error(), "dvb"));
    expect(!rsforge_open("--help") && !rsforge_open("'") && !rsforge_open(NULL));
    rsforge_close(NULL);
    return 0;
}
