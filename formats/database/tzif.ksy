meta:
  id: tzif
  title: TZif time zone information
  application: zic
  xref:
    mime:
      - application/tzif
      - application/tzif-leap
    rfc:
      - 8536
      - 9636
  tags:
    - linux
  license: CC0-1.0
  ks-version: '0.9'
  encoding: ASCII
  endian: be
doc: |
  The files under `/usr/share/zoneinfo` list every moment at which a place
  changed its clocks, and give a rule for the time after the last one.

  Version 1 counted seconds in 32 bits. Later versions keep such a block for
  old readers, often nearly empty, and repeat it with 64-bit times. One type
  reads both here, with the width as its parameter.
doc-ref: https://www.rfc-editor.org/rfc/rfc9636#section-3 RFC 9636, section 3
seq:
  - id: legacy
    type: zone_data(false)
  - id: modern
    type: zone_data(true)
    if: legacy.version != format_version::v1
  - id: footer
    type: future_rule
    if: legacy.version != format_version::v1
types:
  zone_data:
    params:
      - id: is_wide
        type: bool
        doc: Whether times take eight bytes instead of four.
    seq:
      - id: magic
        contents: TZif
      - id: version
        type: u1
        enum: format_version
      - id: reserved
        size: 15
      - id: len_universal_flags
        -orig-id: isutcnt
        type: u4
      - id: len_standard_flags
        -orig-id: isstdcnt
        type: u4
      - id: num_leap_seconds
        -orig-id: leapcnt
        type: u4
      - id: num_transitions
        -orig-id: timecnt
        type: u4
      - id: num_clocks
        -orig-id: typecnt
        type: u4
        valid:
          min: 1
      - id: len_names
        -orig-id: charcnt
        type: u4
        valid:
          min: 1
      - id: transitions
        type: moment(is_wide)
        repeat: expr
        repeat-expr: num_transitions
        doc: When the clocks changed, earliest first.
      - id: transition_clocks
        size: transitions.size
        doc: For each transition, the index in `clocks` of the local time that it starts.
      - id: clocks
        type: local_clock
        repeat: expr
        repeat-expr: num_clocks
        doc: The first one holds before the first transition.
      - id: names
        size: len_names
        type: name_table
      - id: leap_seconds
        type: leap_second(is_wide)
        repeat: expr
        repeat-expr: num_leap_seconds
      - id: standard_flags
        size: len_standard_flags
        doc: For each clock, 1 if the law gave its transitions in standard time, not wall time.
      - id: universal_flags
        size: len_universal_flags
        doc: For each clock, 1 if the law gave its transitions in universal time.
  moment:
    params:
      - id: is_wide
        type: bool
    seq:
      - id: seconds
        type:
          switch-on: is_wide
          cases:
            true: s8
            false: s4
        doc: Counted from 1970-01-01 UTC.
  local_clock:
    seq:
      - id: utc_offset
        -orig-id: utoff
        type: s4
        doc: Seconds to add to universal time.
      - id: is_daylight_saving
        -orig-id: isdst
        type: u1
        valid:
          max: 1
      - id: ofs_name
        -orig-id: desigidx
        type: u1
    instances:
      name:
        io: _parent.names._io
        pos: ofs_name
        type: strz
        doc: An abbreviation, such as `CET`.
  name_table:
    seq:
      - id: data
        size-eos: true
        doc: Names that each end with a zero byte. One may be the tail of another.
  leap_second:
    params:
      - id: is_wide
        type: bool
    seq:
      - id: occurrence
        type: moment(is_wide)
      - id: correction
        type: s4
        doc: The sum of all leap seconds from then on.
  future_rule:
    seq:
      - id: newline
        contents: [0x0a]
      - id: text
        type: str
        terminator: 0x0a
        doc: In the syntax of the POSIX variable `TZ`, such as `CET-1CEST,M3.5.0,M10.5.0/3`.
enums:
  format_version:
    0: v1
    0x32: v2
    0x33:
      id: v3
      doc: The rule may name hours from -167 to 167.
    0x34:
      id: v4
      doc: The leap seconds may start late and may carry a date of expiry.
