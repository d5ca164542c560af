meta:
  id: leb128
  title: LEB128 variable-length integer
  license: CC0-1.0
  ks-version: '0.9'
  bit-endian: be
doc: |
  *Little Endian Base 128* spends fewer bytes on smaller numbers. Each byte
  holds seven bits of the number, lowest first, and a flag that says whether
  another byte follows. DWARF introduced it; WebAssembly and Android's DEX
  use it too.

  | Bytes      | Unsigned | Signed |
  |------------|---------:|-------:|
  | `02`       |        2 |      2 |
  | `7e`       |      126 |     -2 |
  | `b9 64`    |    12857 |  -3527 |

  The encoding has no upper limit. This spec reads any length, but gives a
  `value` only for up to four bytes (28 bits), which every language can hold.
doc-ref: https://dwarfstd.org/doc/DWARF5.pdf DWARF 5, section 7.6
params:
  - id: is_signed
    type: bool
    doc: Whether the number is in two's complement. The bytes do not tell.
seq:
  - id: digits
    type: digit
    repeat: until
    repeat-until: not _.continues
instances:
  value:
    value: 'is_signed and digits.last.bits >= 0x40 ? magnitude - modulus : magnitude'
    if: digits.size <= 4
    doc: The number. It is absent where there are more than four digits.
  magnitude:
    value: >-
      digits[0].bits
      + (digits.size > 1 ? digits[1].bits << 7 : 0)
      + (digits.size > 2 ? digits[2].bits << 14 : 0)
      + (digits.size > 3 ? digits[3].bits << 21 : 0)
    doc: The first four digits, read without a sign.
  modulus:
    value: 1 << (7 * digits.size)
    if: digits.size <= 4
    doc: How many numbers this many digits can tell apart.
types:
  digit:
    seq:
      - id: continues
        type: b1
        doc: Set in every byte but the last.
      - id: bits
        type: b7
