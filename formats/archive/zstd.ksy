meta:
  id: zstd
  title: Zstandard compressed file
  application: zstd
  file-extension: zst
  xref:
    mime: application/zstd
    rfc: 8878
  license: CC0-1.0
  ks-version: '0.9'
  endian: le
  bit-endian: le
doc: |
  A Zstandard file is a run of *frames* that decompress independently. A frame
  is cut into blocks of at most 128 KiB. Each block states its size, so the
  whole structure can be walked without decompressing anything.

  *Skippable* frames hold other data, such as the index of a seekable file.
doc-ref: https://www.rfc-editor.org/rfc/rfc8878#section-3.1 RFC 8878, section 3.1
seq:
  - id: frames
    type: frame
    repeat: eos
types:
  frame:
    seq:
      - id: magic
        type: u4
        valid:
          any-of: [
            0xfd2f_b528,
            0x184d_2a50, 0x184d_2a51, 0x184d_2a52, 0x184d_2a53,
            0x184d_2a54, 0x184d_2a55, 0x184d_2a56, 0x184d_2a57,
            0x184d_2a58, 0x184d_2a59, 0x184d_2a5a, 0x184d_2a5b,
            0x184d_2a5c, 0x184d_2a5d, 0x184d_2a5e, 0x184d_2a5f,
          ]
        doc: The first value starts compressed data, and the others a skippable frame.
      - id: body
        type:
          switch-on: (magic >> 4) == 0x184_d2a5
          cases:
            true: skippable_frame
            false: data_frame
  data_frame:
    seq:
      - id: descriptor
        -orig-id: Frame_Header_Descriptor
        type: frame_descriptor
      - id: window
        -orig-id: Window_Descriptor
        type: window_descriptor
        if: not descriptor.is_single_segment
      - id: dictionary_id
        type:
          switch-on: descriptor.dictionary_id_width
          cases:
            'id_width::one_byte': u1
            'id_width::two_bytes': u2
            'id_width::four_bytes': u4
        if: descriptor.dictionary_id_width != id_width::absent
        doc: Names the dictionary without which the frame cannot be decompressed.
      - id: stored_content_size
        -orig-id: Frame_Content_Size
        type:
          switch-on: descriptor.content_size_width
          cases:
            'size_width::one_byte_or_absent': u1
            'size_width::two_bytes': u2
            'size_width::four_bytes': u4
            'size_width::eight_bytes': u8
        if: descriptor.has_content_size
      - id: blocks
        type: data_block
        repeat: until
        repeat-until: _.is_last
      - id: checksum
        -orig-id: Content_Checksum
        type: u4
        if: descriptor.has_checksum
        doc: The lower half of the XXH64 of the decompressed data, with seed 0.
    instances:
      content_size:
        value: >-
          descriptor.content_size_width == size_width::two_bytes
          ? stored_content_size + 256 : stored_content_size
        if: descriptor.has_content_size
        doc: The size after decompression, in bytes. The two-byte form counts from 256.
  frame_descriptor:
    doc: Says which fields follow, and how wide they are.
    seq:
      - id: dictionary_id_width
        -orig-id: Dictionary_ID_Flag
        type: b2
        enum: id_width
      - id: has_checksum
        -orig-id: Content_Checksum_Flag
        type: b1
      - id: reserved
        type: b1
        valid: false
      - id: unused
        type: b1
      - id: is_single_segment
        -orig-id: Single_Segment_Flag
        type: b1
        doc: The window is the whole content, so only the content's size is stated.
      - id: content_size_width
        -orig-id: Frame_Content_Size_Flag
        type: b2
        enum: size_width
    instances:
      has_content_size:
        value: content_size_width != size_width::one_byte_or_absent or is_single_segment
  window_descriptor:
    doc: How far back a block may refer, which is the memory that a decompressor needs.
    seq:
      - id: mantissa
        type: b3
      - id: exponent
        type: b5
    instances:
      kibibytes:
        value: ((8 + mantissa) << exponent) / 8
        doc: Rounded down.
  data_block:
    doc-ref: https://www.rfc-editor.org/rfc/rfc8878#section-3.1.1.2 RFC 8878, section 3.1.1.2
    seq:
      - id: is_last
        -orig-id: Last_Block
        type: b1
      - id: kind
        -orig-id: Block_Type
        type: b2
        enum: block_kind
      - id: len_content
        -orig-id: Block_Size
        type: b21
        doc: For a `run`, how often `repeated_byte` stands in the output.
      - id: content
        size: len_content
        if: kind != block_kind::run
      - id: repeated_byte
        type: u1
        if: kind == block_kind::run
  skippable_frame:
    doc-ref: https://www.rfc-editor.org/rfc/rfc8878#section-3.1.2 RFC 8878, section 3.1.2
    seq:
      - id: len_data
        -orig-id: Frame_Size
        type: u4
      - id: data
        -orig-id: User_Data
        size: len_data
enums:
  id_width:
    0: absent
    1: one_byte
    2: two_bytes
    3: four_bytes
  size_width:
    0: one_byte_or_absent
    1: two_bytes
    2: four_bytes
    3: eight_bytes
  block_kind:
    0:
      id: stored
      -orig-id: Raw_Block
    1:
      id: run
      -orig-id: RLE_Block
      doc: One byte, repeated.
    2:
      id: compressed
      -orig-id: Compressed_Block
