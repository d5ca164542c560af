meta:
  id: pcap
  title: pcap packet capture
  application:
    - tcpdump
    - Wireshark
  file-extension:
    - pcap
    - cap
  xref:
    mime: application/vnd.tcpdump.pcap
  tags:
    - log
  license: CC0-1.0
  ks-version: '0.9'
  imports:
    - ethernet_frame
    - ipv4_packet
  endian: le
doc: |
  The classic capture file of libpcap: a header, then each packet as it was
  seen on one network interface, with the time of its arrival.

  The writer uses its own byte order. This spec reads the files of
  little-endian machines, which are nearly all of them. The newer pcapng is a
  different format.
doc-ref: https://datatracker.ietf.org/doc/draft-ietf-opsawg-pcap/ PCAP Capture File Format
seq:
  - id: magic
    type: u4
    valid:
      any-of: [0xa1b2_c3d4, 0xa1b2_3c4d]
    doc: The first value means that times are in microseconds, the second in nanoseconds.
  - id: major_version
    type: u2
    valid: 2
  - id: minor_version
    type: u2
    doc: 4 in all current files.
  - id: reserved
    size: 8
    doc: Once a time zone and an accuracy. Writers fill it with zeros.
  - id: snapshot_size
    -orig-id: SnapLen
    type: u4
    doc: Longer packets were cut to this many bytes.
  - id: link
    -orig-id: LinkType
    type: u2
    enum: link_type
    doc: The protocol that each packet starts with.
  - id: link_details
    type: u2
    doc: Zero, unless it tells how many bytes of checksum end each packet.
  - id: packets
    type: packet
    repeat: eos
types:
  packet:
    seq:
      - id: seconds
        type: u4
        doc: When the packet was seen, counted from 1970-01-01 UTC.
      - id: fraction
        type: u4
        doc: The rest of that time, in the unit that `magic` sets.
      - id: len_body
        type: u4
      - id: original_size
        type: u4
        doc: More than `len_body` where the packet was cut.
      - id: body
        size: len_body
        type:
          switch-on: _root.link
          cases:
            'link_type::ethernet': ethernet_frame
            'link_type::ipv4': ipv4_packet
        if: len_body == original_size
      - id: partial_body
        size: 'len_body == original_size ? 0 : len_body'
        doc: Empty unless the packet was cut. Its own lengths then no longer hold, so it is left as bytes.
enums:
  link_type:
    0: bsd_loopback
    1: ethernet
    9: ppp
    101:
      id: raw_ip
      doc: IPv4 or IPv6, as the first four bits tell.
    105: ieee_802_11
    113:
      id: linux_cooked
      doc: A header made up by Linux, as from `tcpdump -i any`.
    127: ieee_802_11_radiotap
    228: ipv4
    229: ipv6
    276: linux_cooked_v2
