meta:
  id: ethernet_frame
  title: Ethernet frame
  xref:
    rfc: 894
  license: CC0-1.0
  ks-version: '0.9'
  imports:
    - ipv4_packet
  endian: be
  bit-endian: be
doc: |
  An Ethernet II frame as software sees it. The network card has already
  removed the preamble in front and the checksum at the end. One VLAN tag is
  understood.
doc-ref:
  - https://www.rfc-editor.org/rfc/rfc894 RFC 894
  - https://www.iana.org/assignments/ieee-802-numbers IEEE 802 Numbers
seq:
  - id: destination
    size: 6
    doc: A MAC address. Six times `0xff` reaches every station.
  - id: source
    size: 6
  - id: outer_protocol
    -orig-id: EtherType
    type: u2
    enum: ether_type
    doc: A value up to 1500 is no protocol but the length of an IEEE 802.3 frame.
  - id: tag
    type: vlan_tag
    if: outer_protocol == ether_type::vlan
  - id: payload
    size-eos: true
    type:
      switch-on: protocol
      cases:
        'ether_type::ipv4': ipv4_packet
    doc: A short payload may be followed by padding, up to a frame of 60 bytes.
instances:
  protocol:
    value: 'outer_protocol == ether_type::vlan ? tag.inner_protocol : outer_protocol'
    doc: What `payload` holds, with or without a tag.
types:
  vlan_tag:
    doc: Assigns the frame to one of several virtual networks on the same wire.
    doc-ref: IEEE 802.1Q, clause 9.6
    seq:
      - id: priority
        -orig-id: PCP
        type: b3
      - id: may_drop
        -orig-id: DEI
        type: b1
        doc: A congested switch discards these frames first.
      - id: network
        -orig-id: VID
        type: b12
      - id: inner_protocol
        type: u2
        enum: ether_type
enums:
  ether_type:
    0x0800: ipv4
    0x0806: arp
    0x8100: vlan
    0x86dd: ipv6
    0x8847: mpls
    0x8864: pppoe_session
    0x88cc: lldp
