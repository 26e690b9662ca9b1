// Holds the tops and the monitors, so that Yosys elaborates them. Nothing is connected.
module rsforge_proof;
{%- for top in tops %}
  (* keep *) {{ top.core.plan.module_of(top.side) }} {{ top.side }} ();
  (* keep *) rsforge_handshake_monitor #(.PAYLOAD({{ top.payload_bits() }})) {{ top.side }}_monitor ();
{%- endfor %}
{%- if has_monitor %}
  (* keep *) {{ name }}_monitor monitor ();
  (* keep *) rsforge_bus_monitor bus_monitor ();
{%- endif %}
{%- if tops[0].core.manifest.link.is_some() %}
  (* keep *) rsforge_gearbox_monitor gearbox_monitor ();
  (* keep *) rsforge_line_monitor line_monitor ();
  (* keep *) rsforge_store_monitor store_monitor ();
  (* keep *) rsforge_lock_monitor lock_monitor ();
{%- endif %}
  (* keep *) rsforge_stage_monitor stage_monitor ();
  (* keep *) rsforge_memory_monitor memory_monitor ();
  (* keep *) rsforge_buffer_monitor #(.BITS({{ tops[1].buffer_bits() }}), .FRAME_BITS({{ tops[1].frame_bits() }})) buffer_monitor ();
  (* keep *) rsforge_paced_monitor #(.BITS({{ tops[1].buffer_bits() }}), .FRAME_BITS({{ tops[1].frame_bits() }})) paced_monitor ();
  (* keep *) rsforge_sorter_monitor #(.BITS({{ tops[1].sorter_bits() }})) sorter_monitor ();
  (* keep *) rsforge_holding_monitor holding_monitor ();
endmodule


