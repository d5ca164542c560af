meta:
  id: udp_datagram
  title: UDP datagram
  xref:
    rfc: 768
  license: CC0-1.0
  ks-version: '0.9'
  endian: be
doc: |
  The User Datagram Protocol adds only ports and a checksum to IP. A message
  may be lost, doubled or overtaken, and neither side is told.
doc-ref: https://www.rfc-editor.org/rfc/rfc768 RFC 768
seq:
  - id: source_port
    type: u2
    doc: Where a reply should go, or zero.
  - id: destination_port
    type: u2
  - id: total_size
    -orig-id: Length
    type: u2
    valid:
      min: 8
    doc: Of this header and the payload together, in bytes.
  - id: checksum
    type: u2
    doc: |
      Covers the datagram and the addresses of the IP packet around it. Zero
      means that the sender computed none.
  - id: payload
    size: total_size - 8
