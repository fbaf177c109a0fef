"""Tables of variants: reading them as people save them, running a worksheet on each row, and writing them."""
