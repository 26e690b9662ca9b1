-- Component declarations of memory_36_32's top modules, for a VHDL design. The modules are Verilog.
-- Written by: rsforge generate --n 36 --k 32 --m 8 --lanes 36 --name memory_36_32
-- README.md says what each port means.

library ieee;
use ieee.std_logic_1164.all;

package memory_36_32_pkg is

  component memory_36_32_encoder is
    port (
      clk               : in  std_logic;
      rst               : in  std_logic;
      s_axis_tdata      : in  std_logic_vector(287 downto 0);
      s_axis_tvalid     : in  std_logic;
      s_axis_tready     : out std_logic;
      s_axis_tlast      : in  std_logic;
      m_axis_tdata      : out std_logic_vector(287 downto 0);
      m_axis_tvalid     : out std_logic;
      m_axis_tready     : in  std_logic;
      m_axis_tlast      : out std_logic;
      m_axis_tuser      : out std_logic
    );
  end component;

  component memory_36_32_decoder is
    port (
      clk               : in  std_logic;
      rst               : in  std_logic;
      s_axis_tdata      : in  std_logic_vector(287 downto 0);
      s_axis_tvalid     : in  std_logic;
      s_axis_tready     : out std_logic;
      s_axis_tlast      : in  std_logic;
      m_axis_tdata      : out std_logic_vector(287 downto 0);
      m_axis_tvalid     : out std_logic;
      m_axis_tready     : in  std_logic;
      m_axis_tlast      : out std_logic;
      m_axis_tuser      : out std_logic;
      stat_failed       : out std_logic;
      stat_corrected    : out std_logic_vector(2 downto 0)
    );
  end component;

end package;
