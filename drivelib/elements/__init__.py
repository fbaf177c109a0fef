"""Formulas that several designs share. All take and give SI, as floats, arrays or symbols."""
