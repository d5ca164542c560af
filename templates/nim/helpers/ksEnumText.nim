proc ksEnumText(value: enum, Number: typedesc): string =
  if ksIsNamed(value): system.`$`(value) else: $cast[Number](value)
