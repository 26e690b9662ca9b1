/* libfec as a filter of hex words, a word a line.
 *
 *   driver encode|decode conventional|dual N K M POLY FIRST_ROOT ROOT_STEP
 *
 * A word to decode is followed by its number of erasures, and their indices.
 * A decoded line starts with 1 if libfec took the word for corrected, else 0.
 * `dual` is libfec's own CCSDS code, which takes only its length from here.
 */
#include <fec.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static unsigned word[1 << 16];
static unsigned erasures;
static int erased[1 << 16];

static int read_erasures(void) {
    if (scanf("%x", &erasures) != 1) return 0;
    for (unsigned i = 0, index; i < erasures; i++) {
        if (scanf("%x", &index) != 1) return 0;
        erased[i] = index;
    }
    return 1;
}

static int run_ccsds(int decoding, int dual, int n, int k) {
    unsigned char bytes[255];
    int result = 0;
    for (int i = 0; i < n; i++) bytes[i] = word[i];
    if (decoding)
        result = decode_rs_ccsds(bytes, erased, erasures, 255 - n);
    else
        (dual ? encode_rs_ccsds : encode_rs_8)(bytes, bytes + k, 255 - n);
    for (int i = 0; i < n; i++) word[i] = bytes[i];
    return result;
}

int main(int argc, char **argv) {
    if (argc != 9) return 2;
    int decoding = !strcmp(argv[1], "decode"), dual = !strcmp(argv[2], "dual");
    int n = atoi(argv[3]), k = atoi(argv[4]), m = atoi(argv[5]);
    void *rs = init_rs_int(m, atoi(argv[6]), atoi(argv[7]), atoi(argv[8]), n - k, (1 << m) - 1 - n);
    if (!rs) return 3;
    for (;;) {
        for (int i = 0; i < (decoding ? n : k); i++)
            if (scanf("%x", &word[i]) != 1) return i == 0 ? 0 : 4;
        if (decoding && !read_erasures()) return 4;
        int result = 0;
        if (dual || !strcmp(argv[1], "encode_rs_8"))
            result = run_ccsds(decoding, dual, n, k);
        else if (decoding)
            result = decode_rs_int(rs, word, erased, erasures);
        else
            encode_rs_int(rs, word, word + k);
        if (decoding) printf("%d ", result >= 0);
        for (int i = 0; i < n; i++) printf("%x ", word[i]);
        putchar('\n');
    }
}
