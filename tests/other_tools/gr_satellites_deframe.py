"""Reads a CCSDS line as packed bits, and writes the frames that gr-satellites finds in it.

usage: gr_satellites_deframe.py FRAME_BYTES DEPTH OUTPUT
"""

import sys
import time

import pmt
from gnuradio import blocks, gr, pdu
from satellites.components.deframers import ccsds_rs_deframer

# Debian 12's gr-satellites looks for these where GNU Radio 3.9 had them.
blocks.byte_t = gr.types.byte_t
blocks.float_t = gr.types.float_t
blocks.tagged_stream_to_pdu = pdu.tagged_stream_to_pdu
blocks.pdu_to_tagged_stream = pdu.pdu_to_tagged_stream

frame_bytes, depth = map(int, sys.argv[1:3])
line = sys.stdin.buffer.read() + bytes(4096)
symbols = [2.0 * (byte >> bit & 1) - 1.0 for byte in line for bit in range(7, -1, -1)]

graph = gr.top_block()
deframer = ccsds_rs_deframer(
    frame_size=frame_bytes, rs_basis="dual", rs_interleaving=depth
)
store = blocks.message_debug()
graph.connect(blocks.vector_source_f(symbols), deframer)
graph.msg_connect((deframer, "out"), (store, "store"))
graph.start()
# Its message blocks never report that they are done.
time.sleep(3)
graph.stop()
graph.wait()
with open(sys.argv[3], "wb") as output:
    output.writelines(
        bytes(pmt.u8vector_elements(pmt.cdr(store.get_message(number))))
        for number in range(store.num_messages())
    )
