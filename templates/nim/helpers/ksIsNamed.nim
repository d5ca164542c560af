from std/enumutils import items

proc ksIsNamed[T: enum](value: T): bool =
  for member in items(T):
    if member == value: return true
