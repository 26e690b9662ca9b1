// SPDX-License-Identifier: MIT
//
// The bit-accurate model of rsforge's cores, for a scoreboard. The simulator has to load
// librsforge_model. A wrong request or frame ends the simulation, with the cause and the cure.

package rsforge_pkg;

  // In sending order, the message first. A symbol of a BCH code is one bit.
  typedef shortint unsigned symbols_t[$];
  typedef bit flags_t[$];

  import "DPI-C" function chandle rsforge_open(input string flags);
  import "DPI-C" function void rsforge_close(input chandle handle);
  import "DPI-C" function string rsforge_error();
  import "DPI-C" function int rsforge_message_length(input chandle handle);
  import "DPI-C" function int rsforge_frame_length(input chandle handle);
  import "DPI-C" function int rsforge_set_parity(input chandle handle, input int parity);
  import "DPI-C" function void rsforge_dpi_clear(input chandle handle);
  import "DPI-C" function void rsforge_dpi_push(input chandle handle, input shortint unsigned value, input bit is_erased);
  import "DPI-C" function int rsforge_dpi_encode(input chandle handle);
  import "DPI-C" function int rsforge_dpi_decode(input chandle handle);
  import "DPI-C" function shortint unsigned rsforge_dpi_value(input chandle handle, input int index);

  class Codec;
    // What `decode` returns for a frame with too many errors.
    localparam int FAILED = -1;

    local chandle handle;

    // The flags are those of the command, such as "--preset dvb".
    function new(string flags);
      handle = rsforge_open(flags);
      if (handle == null) $fatal(1, "rsforge: %s", rsforge_error());
    endfunction

    function void close();
      rsforge_close(handle);
      handle = null;
    endfunction

    // The lengths of the longest message and of the longest frame.
    function int message_length();
      return checked(rsforge_message_length(handle));
    endfunction

    function int frame_length();
      return checked(rsforge_frame_length(handle));
    endfunction

    // With --variable-parity: the check symbols of each codeword from now on.
    function void set_parity(int parity);
      void'(checked(rsforge_set_parity(handle, parity)));
    endfunction

    // The message, followed by its check symbols.
    function symbols_t encode(symbols_t message);
      flags_t none;
      stage(message, none);
      return staged(checked(rsforge_dpi_encode(handle)));
    endfunction

    // Returns the number of symbols that changed. Or it returns FAILED, and `codeword` is `frame`.
    function int decode(symbols_t frame, output symbols_t codeword);
      flags_t none;
      return decode_with_erasures(frame, none, codeword);
    endfunction

    // The same, with a flag for each symbol.
    function int decode_with_erasures(symbols_t frame, flags_t erased, output symbols_t codeword);
      int corrected;
      if (erased.size() != 0 && erased.size() != frame.size())
        $fatal(1, "rsforge: %0d erasure flags for %0d symbols: give one for each", erased.size(), frame.size());
      stage(frame, erased);
      corrected = checked(rsforge_dpi_decode(handle));
      codeword = staged(frame.size());
      return corrected;
    endfunction

    local function void stage(symbols_t frame, flags_t erased);
      rsforge_dpi_clear(handle);
      foreach (frame[i]) rsforge_dpi_push(handle, frame[i], erased.size() != 0 && erased[i]);
    endfunction

    local function symbols_t staged(int length);
      symbols_t frame;
      for (int i = 0; i < length; i++) frame.push_back(rsforge_dpi_value(handle, i));
      return frame;
    endfunction

    local function int checked(int result);
      if (result < FAILED) $fatal(1, "rsforge: %s", rsforge_error());
      return result;
    endfunction
  endclass

endpackage
