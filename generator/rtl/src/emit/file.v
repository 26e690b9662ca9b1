// SPDX-License-Identifier: MIT-0
// Written by {{ generator }}. This file is yours, without conditions.
//   {{ command }}

`default_nettype none

{{ module }}

`default_nettype wire
