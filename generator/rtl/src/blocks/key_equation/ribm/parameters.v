module {{ core }}_solver #(
  parameter [0:0] ERRATA = {{ errata }},  // errors-and-erasures decoding
  parameter ARRAYS = {{ arrays }},
  parameter FOLD = {{ fold }},  // cells that share a processing element
  parameter GROUP = {{ group }},  // if its multipliers are pipelined: see {{ core }}_gf_dot
  parameter QUEUE_BITS = {{ queue_bits }},  // with ERRATA: address width of the FIFO of `max_roots`
