"""Charts, graphs and formulas, as SVG and MathML."""
