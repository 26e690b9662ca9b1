/* libfec as a filter of binary frames, as `rsforge encode` and `decode` are with --format bin.
 *
 *   libfec encode|decode N K M POLY FILE
 */
#include <fec.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static unsigned char bytes[255];
static uint16_t pairs[1023];
static unsigned word[1023];

int main(int argc, char **argv) {
    if (argc != 7) return 2;
    int decoding = !strcmp(argv[1], "decode");
    int n = atoi(argv[2]), k = atoi(argv[3]), m = atoi(argv[4]), poly = atoi(argv[5]);
    size_t taken = decoding ? n : k;
    void *rs = (m <= 8 ? init_rs_char : init_rs_int)(m, poly, 0, 1, n - k, (1 << m) - 1 - n);
    if (!rs) return 3;
    FILE *input = fopen(argv[6], "rb");
    if (!input) return 3;
    while (m <= 8 && fread(bytes, 1, taken, input) == taken) {
        if (decoding)
            decode_rs_char(rs, bytes, NULL, 0);
        else
            encode_rs_char(rs, bytes, bytes + k);
        fwrite(bytes, 1, n, stdout);
    }
    while (m > 8 && fread(pairs, 2, taken, input) == taken) {
        for (size_t i = 0; i < taken; i++) word[i] = pairs[i];
        if (decoding)
            decode_rs_int(rs, word, NULL, 0);
        else
            encode_rs_int(rs, word, word + k);
        for (int i = 0; i < n; i++) pairs[i] = word[i];
        fwrite(pairs, 2, n, stdout);
    }
    return fclose(input) != 0;
}
