// Written by {{ generator }}. This file is yours, without conditions.
//   {{ c.short_command() }}
//
{{ module }}

`default_nettype wire
