meta:
  id: ipv4_packet
  title: IPv4 packet
  xref:
    rfc:
      - 791
      - 2474
      - 3168
  license: CC0-1.0
  ks-version: '0.9'
  imports:
    - udp_datagram
  endian: be
  bit-endian: be
doc: |
  A datagram of version 4 of the Internet Protocol: at least 20 bytes that say
  where it goes, then the payload. A datagram too large for a link travels as
  several *fragments*, each with a header of its own.
doc-ref: https://www.rfc-editor.org/rfc/rfc791#section-3.1 RFC 791, section 3.1
seq:
  - id: version
    type: b4
    valid: 4
  - id: header_words
    -orig-id: IHL
    type: b4
    valid:
      min: 5
    doc: The size of the header with its options, in units of four bytes.
  - id: service_class
    -orig-id: DSCP
    type: b6
    doc-ref: https://www.rfc-editor.org/rfc/rfc2474#section-3 RFC 2474, section 3
  - id: congestion
    -orig-id: ECN
    type: b2
    enum: congestion_mark
    doc-ref: https://www.rfc-editor.org/rfc/rfc3168#section-5 RFC 3168, section 5
  - id: total_size
    type: u2
    doc: Of header and payload together, in bytes.
  - id: identification
    type: u2
    doc: The same in all fragments of one datagram.
  - id: reserved
    type: b1
  - id: must_stay_whole
    -orig-id: DF
    type: b1
    doc: A router drops the packet rather than split it.
  - id: has_more_fragments
    -orig-id: MF
    type: b1
  - id: fragment_position
    type: b13
    doc: Where this payload belongs in the whole one, in units of eight bytes.
  - id: time_to_live
    type: u1
    doc: Each router takes off one, and drops the packet at zero.
  - id: protocol
    type: u1
    enum: ip_protocol
  - id: header_checksum
    type: u2
    doc: The ones' complement of the ones' complement sum of the header's 16-bit words.
  - id: source
    size: 4
  - id: destination
    size: 4
  - id: options
    size: header_size - 20
  - id: payload
    size: total_size - header_size
    type:
      switch-on: protocol
      cases:
        'ip_protocol::udp': udp_datagram
    if: not is_fragment
  - id: fragment
    size: total_size - header_size
    if: is_fragment
    doc: A piece of a payload, which cannot be read without the others.
instances:
  header_size:
    value: header_words * 4
    doc: In bytes.
  is_fragment:
    value: has_more_fragments or fragment_position != 0
enums:
  congestion_mark:
    0: not_capable
    1: capable_1
    2: capable_0
    3:
      id: experienced
      doc: A router marked the packet instead of dropping it.
  ip_protocol:
    1: icmp
    2: igmp
    4: ipv4
    6: tcp
    17: udp
    41: ipv6
    47: gre
    50: esp
    51: ah
    89: ospf
    132: sctp
