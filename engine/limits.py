"""Limits on what a stranger's file may ask of us. Each sits far above real use."""

FILE_BYTES = 8_000_000
SHEET_BYTES = 1_000_000_000  # of a CSV file, or a workbook once unpacked
SHEET_COLUMNS = 2_000
NESTING = 40
DOCUMENT_NODES = 200_000  # counted with every alias expanded
QUANTITY_CHARACTERS = 120
EXPRESSION_CHARACTERS = 2_000
EXPRESSION_DEPTH = 80
CONDITION_TERMS = 5_000  # of a named condition, with the names in it written out
FUNCTION_TERMS = 5_000  # of one call of a pack's function, written out
PACK_FILES = 200
ELEMENTS = 100  # of one assembly
PACK_ENTRIES = 2_000  # variables, and again equations, tables and checks; as many more for each element
TABLE_INPUTS = 6
LIST_ROWS = 200
WRITTEN_TERMS = 1_000_000  # of a design's formulas, with their sums written out for its rows
LOOP_UNKNOWNS = 80
LOOP_GUESSES = 8
ROOT_COMBINATIONS = 64
SOLVER_STEPS = 2_000_000  # formula evaluations in the root searches of one solution
TOLERANCES = 12  # toleranced givens in one design
SIZE_COMBINATIONS = 50_000
SWEEP_VALUES = 1_000_000  # along one axis
SWEEP_POINTS = 100_000_000
FAULTS_SHOWN = 200
