"""Pages that are read, not stepped: measured costs and notes on the paper."""
