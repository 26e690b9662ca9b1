{%- let upper = self.macro_prefix() -%}
/* The registers of {{ c.name }}_monitor: byte offsets of 32-bit words. README.md says more of each.
 * Written by: {{ c.short_command() }}
 */

#ifndef {{ upper }}_H
#define {{ upper }}_H
{% for (address, name, access, meaning) in map::SETTINGS %}
#define {{ upper }}_{{ name }} {{ "{:#05x}"|format(address) }}u /* {{ access }}: {{ meaning }} */
{%- endfor %}

/* The counters, as the last snapshot has them. */
{%- for (address, name, _, meaning) in map::TOTALS %}
#define {{ upper }}_{{ name }} {{ "{:#05x}"|format(address) }}u /* {{ meaning }} */
{%- endfor %}
#define {{ upper }}_HISTOGRAM(errors) ({{ "{:#x}"|format(map::HISTOGRAM) }}u + 4u * (errors)) /* codewords with this many */
#define {{ upper }}_LANE(lane) ({{ "{:#x}"|format(map::LANES) }}u + 4u * (lane)) /* symbols corrected in it */

#define {{ upper }}_ID_VALUE {{ "{:#x}"|format(map::ID) }}u
#define {{ upper }}_SHAPE_VALUE {{ "{:#010x}"|format(shape.word()) }}u
#define {{ upper }}_BINS {{ shape.bins }}u
#define {{ upper }}_LANES {{ shape.lanes }}u
#define {{ upper }}_SATURATED {{ "{:#x}"|format(shape.saturated()) }}u /* where a counter stops */

/* Bits of CONTROL. With both set, no event is lost between this snapshot and the next. */
#define {{ upper }}_SNAPSHOT 0x1u
#define {{ upper }}_CLEAR 0x2u

#endif
