-- Declares the Verilog modules crossbar and crossbar_ports to a VHDL design, at the
-- widths of their description.
library ieee;
use ieee.std_logic_1164.all;

package crossbar_pkg is

  component crossbar is
    port (
      clk                : in  std_logic;
      rst                : in  std_logic;
      s_axis_tdata       : in  std_logic_vector(127 downto 0);
      s_axis_tvalid      : in  std_logic_vector(3 downto 0);
      s_axis_tready      : out std_logic_vector(3 downto 0);
      s_axis_tlast       : in  std_logic_vector(3 downto 0);
      s_axis_tdest       : in  std_logic_vector(7 downto 0);
      m_axis_tdata       : out std_logic_vector(127 downto 0);
      m_axis_tvalid      : out std_logic_vector(3 downto 0);
      m_axis_tready      : in  std_logic_vector(3 downto 0);
      m_axis_tlast       : out std_logic_vector(3 downto 0);
      m_axis_tdest       : out std_logic_vector(7 downto 0)
    );
  end component;

  component crossbar_ports is
    port (
      clk                : in  std_logic;
      rst                : in  std_logic;
      s00_axis_tdata     : in  std_logic_vector(31 downto 0);
      s00_axis_tvalid    : in  std_logic;
      s00_axis_tready    : out std_logic;
      s00_axis_tlast     : in  std_logic;
      s00_axis_tdest     : in  std_logic_vector(1 downto 0);
      s01_axis_tdata     : in  std_logic_vector(31 downto 0);
      s01_axis_tvalid    : in  std_logic;
      s01_axis_tready    : out std_logic;
      s01_axis_tlast     : in  std_logic;
      s01_axis_tdest     : in  std_logic_vector(1 downto 0);
      s02_axis_tdata     : in  std_logic_vector(31 downto 0);
      s02_axis_tvalid    : in  std_logic;
      s02_axis_tready    : out std_logic;
      s02_axis_tlast     : in  std_logic;
      s02_axis_tdest     : in  std_logic_vector(1 downto 0);
      s03_axis_tdata     : in  std_logic_vector(31 downto 0);
      s03_axis_tvalid    : in  std_logic;
      s03_axis_tready    : out std_logic;
      s03_axis_tlast     : in  std_logic;
      s03_axis_tdest     : in  std_logic_vector(1 downto 0);
      m00_axis_tdata     : out std_logic_vector(31 downto 0);
      m00_axis_tvalid    : out std_logic;
      m00_axis_tready    : in  std_logic;
      m00_axis_tlast     : out std_logic;
      m00_axis_tdest     : out std_logic_vector(1 downto 0);
      m01_axis_tdata     : out std_logic_vector(31 downto 0);
      m01_axis_tvalid    : out std_logic;
      m01_axis_tready    : in  std_logic;
      m01_axis_tlast     : out std_logic;
      m01_axis_tdest     : out std_logic_vector(1 downto 0);
      m02_axis_tdata     : out std_logic_vector(31 downto 0);
      m02_axis_tvalid    : out std_logic;
      m02_axis_tready    : in  std_logic;
      m02_axis_tlast     : out std_logic;
      m02_axis_tdest     : out std_logic_vector(1 downto 0);
      m03_axis_tdata     : out std_logic_vector(31 downto 0);
      m03_axis_tvalid    : out std_logic;
      m03_axis_tready    : in  std_logic;
      m03_axis_tlast     : out std_logic;
      m03_axis_tdest     : out std_logic_vector(1 downto 0)
    );
  end component;

end package;
