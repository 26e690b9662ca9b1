/* SPDX-License-Identifier: MIT
 *
 * The bit-accurate model of rsforge's cores. Link with -lrsforge_model.
 *
 * A frame is an array of symbols in sending order, the message first. A symbol of a BCH code is one
 * bit. With --symbol-degree E a symbol is E values in a row, the lowest first, and all lengths here
 * count values. Threads may share a codec in all functions that take it as const.
 */
#ifndef RSFORGE_MODEL_H
#define RSFORGE_MODEL_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct rsforge_codec rsforge_codec;

enum {
    RSFORGE_FAILED = -1, /* the frame has too many errors */
    RSFORGE_ERROR = -2   /* a wrong call, which changed nothing: see rsforge_error */
};

/* The codec that these flags name, such as "--preset dvb". Returns NULL if they are wrong. */
rsforge_codec *rsforge_open(const char *flags);

/* Frees a codec. NULL is allowed. */
void rsforge_close(rsforge_codec *codec);

/* The cause and the cure of this thread's last error. It is valid until the next. */
const char *rsforge_error(void);

/* The length of the longest message, that of the longest frame, and the bits of a value. */
int rsforge_message_length(const rsforge_codec *codec);
int rsforge_frame_length(const rsforge_codec *codec);
int rsforge_value_bits(const rsforge_codec *codec);

/* With --variable-parity: sets the check symbols of each codeword. Returns 0. */
int rsforge_set_parity(rsforge_codec *codec, int parity);

/* Writes the message and its check symbols to `frame`, which has room for `capacity` values and may
 * be `message` itself. Returns the frame's length. */
int rsforge_encode(const rsforge_codec *codec, const uint16_t *message, int length, uint16_t *frame,
                   int capacity);

/* Corrects a frame in place. `erased` is NULL, or has a flag for each value. Returns the number of
 * symbols that changed, or RSFORGE_FAILED with the frame as it came. */
int rsforge_decode(const rsforge_codec *codec, uint16_t *frame, int length, const uint8_t *erased);

#ifdef __cplusplus
}
#endif

#endif
