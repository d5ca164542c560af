meta:
  id: gzip
  title: gzip compressed file
  application: GNU gzip
  file-extension: gz
  xref:
    justsolve: Gzip
    mime: application/gzip
    pronom: x-fmt/266
    rfc: 1952
  license: CC0-1.0
  ks-version: '0.9'
  endian: le
  bit-endian: le
doc: |
  A gzip file holds one stream of bytes, compressed with DEFLATE, between a
  short header and a checksum. It stores no directory, so several files are
  usually packed with `tar` first.

  The standard lets several such *members* follow each other in one file. Only
  decompression tells where a member ends, so this spec takes the whole file
  for one member.
doc-ref: https://www.rfc-editor.org/rfc/rfc1952#section-2.3 RFC 1952, section 2.3
seq:
  - id: magic
    -orig-id: [ID1, ID2]
    contents: [0x1f, 0x8b]
  - id: compression
    -orig-id: CM
    type: u1
    enum: method
    valid: method::deflate
    doc: How `compressed` is encoded. Values below 8 are reserved.
  - id: header_flags
    -orig-id: FLG
    type: flags
  - id: modified_at
    -orig-id: MTIME
    type: u4
    doc: |
      When the original file was last changed, in seconds since 1970-01-01 UTC.
      Zero means that no time was recorded.
  - id: effort
    -orig-id: XFL
    type: u1
    enum: effort_level
    doc: How hard the compressor tried. A decompressor does not need it.
  - id: file_system
    -orig-id: OS
    type: u1
    enum: file_system_kind
    doc: Where the file was compressed, as a hint at the line ends of text.
  - id: extra_field
    type: extra
    if: header_flags.has_extra
  - id: file_name
    type: strz
    encoding: ISO-8859-1
    if: header_flags.has_file_name
    doc: The name of the original file, without its directory.
  - id: comment
    type: strz
    encoding: ISO-8859-1
    if: header_flags.has_comment
  - id: header_crc
    -orig-id: CRC16
    type: u2
    if: header_flags.has_header_crc
    doc: The lower half of the CRC-32 of all bytes before this field.
  - id: compressed
    size: _io.size - _io.pos - 8
    doc: Raw DEFLATE blocks, with no zlib header.
    doc-ref: https://www.rfc-editor.org/rfc/rfc1951 RFC 1951
  - id: original_crc
    -orig-id: CRC32
    type: u4
    doc: The CRC-32 of the uncompressed data.
  - id: original_size
    -orig-id: ISIZE
    type: u4
    doc: The size of the uncompressed data in bytes, modulo 2^32.
types:
  flags:
    doc: Says which optional fields follow the first ten bytes.
    seq:
      - id: is_text
        -orig-id: FTEXT
        type: b1
        doc: The compressor took the data for text.
      - id: has_header_crc
        -orig-id: FHCRC
        type: b1
      - id: has_extra
        -orig-id: FEXTRA
        type: b1
      - id: has_file_name
        -orig-id: FNAME
        type: b1
      - id: has_comment
        -orig-id: FCOMMENT
        type: b1
      - id: reserved
        type: b3
        valid: 0
        doc: A set bit could announce an unknown field, so a reader must stop.
  extra:
    doc: Room for applications, such as the block sizes that make BGZF seekable.
    doc-ref: https://www.rfc-editor.org/rfc/rfc1952#section-2.3.1.1 RFC 1952, section 2.3.1.1
    seq:
      - id: len_records
        -orig-id: XLEN
        type: u2
      - id: records
        size: len_records
        type: extra_records
  extra_records:
    seq:
      - id: items
        type: extra_record
        repeat: eos
  extra_record:
    seq:
      - id: tag
        -orig-id: [SI1, SI2]
        size: 2
        doc: Usually two ASCII letters that stand for the application.
      - id: len_data
        -orig-id: LEN
        type: u2
      - id: data
        size: len_data
enums:
  method:
    8: deflate
  effort_level:
    0: unstated
    2:
      id: best
      doc: The smallest output, as from `gzip -9`.
    4:
      id: fastest
      doc: The quickest run, as from `gzip -1`.
  file_system_kind:
    0: fat
    1: amiga
    2: vms
    3: unix
    4: vm_cms
    5: atari_tos
    6: hpfs
    7: macintosh
    8: z_system
    9: cp_m
    10: tops_20
    11: ntfs
    12: qdos
    13: acorn_risc_os
    255: unstated
