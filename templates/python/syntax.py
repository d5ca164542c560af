"""Prints the first syntax error of each file named, without running any."""
import sys
import warnings

warnings.simplefilter("ignore")
for name in sys.argv[1:]:
    with open(name, "rb") as file:
        try:
            compile(file.read(), name, "exec")
        except (SyntaxError, ValueError) as error:
            print(f"{name}:{getattr(error, 'lineno', None) or 1}: {getattr(error, 'msg', error)}")
