// One guard as the paper's figure 13 has it, for benchmarks/synthesis: its aggregation LUT with a
// write port, its two flip-flops and, unless WIDTH is 0, a difference detector of its own.
module one_guard #(
    parameter AREAS = 64,
    parameter WIDTH = 32,
    parameter GROUP = 3
) (
    input  wire                     clk, rst, init, write, load, load_watches,
    input  wire [31:0]              stored, written,
    input  wire [$clog2(AREAS)-1:0] area,
    output wire                     flag
);
  wire differs;
  generate
    if (WIDTH == 0) assign differs = 1'b1;
    else scanless_detector #(.WIDTH(WIDTH), .GROUP(GROUP)) detector (
        .stored(stored[WIDTH-1:0]), .written(written[WIDTH-1:0]), .differs(differs));
  endgenerate

  scanless_guards #(.AREAS(AREAS), .GUARDS(1)) guard (
      .clk(clk), .rst(rst), .init(init), .difference(write && differs), .area(area),
      .load(load), .load_guard(1'b0), .load_watches(load_watches), .flags(flag));
endmodule
