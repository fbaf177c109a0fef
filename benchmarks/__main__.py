import sys
from importlib import import_module

NAMES = ("worksheets", "tables", "dynamics", "book")

for name in sys.argv[1:] or NAMES:
    if name not in NAMES:
        sys.exit(f"No benchmark {name!r}. Choose from: {', '.join(NAMES)}")
    print(f"\n{name}")
    import_module(f"benchmarks.{name}").main()
