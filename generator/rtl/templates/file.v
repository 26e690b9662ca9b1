// Written by {{ generator }}. This file is yours, without conditions.
//   {{ c.command() }}
//
{{ module }}

`default_nettype wire
