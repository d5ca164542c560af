meta:
  id: flac
  title: FLAC (Free Lossless Audio Codec) audio
  file-extension: flac
  xref:
    justsolve: FLAC
    mime: audio/flac
    pronom: fmt/279
    rfc: 9639
  license: CC0-1.0
  ks-version: '0.9'
  encoding: UTF-8
  endian: be
  bit-endian: be
doc: |
  FLAC compresses audio without loss, by predicting each sample from those
  before it and storing the error. The file starts with blocks of metadata,
  of which only the first, the stream's properties, is required.

  An audio frame does not state its size, and only decoding finds its end, so
  the frames are left as bytes.
doc-ref: https://www.rfc-editor.org/rfc/rfc9639#section-8 RFC 9639, section 8
seq:
  - id: magic
    contents: fLaC
  - id: blocks
    type: metadata_block
    repeat: until
    repeat-until: _.is_last
  - id: frames
    size-eos: true
types:
  metadata_block:
    seq:
      - id: is_last
        type: b1
      - id: kind
        type: b7
        enum: block_kind
      - id: len_body
        type: b24
      - id: body
        size: len_body
        type:
          switch-on: kind
          cases:
            'block_kind::stream_info': stream_info
            'block_kind::seek_table': seek_table
            'block_kind::vorbis_comment': vorbis_comment
  stream_info:
    doc: What a decoder needs to know before the first frame.
    doc-ref: https://www.rfc-editor.org/rfc/rfc9639#section-8.2 RFC 9639, section 8.2
    seq:
      - id: min_block_size
        type: u2
        doc: The fewest samples of one channel in a frame, not counting the last frame.
      - id: max_block_size
        type: u2
      - id: min_frame_size
        type: b24
        doc: In bytes, or zero if unknown.
      - id: max_frame_size
        type: b24
        doc: In bytes, or zero if unknown.
      - id: sample_rate
        type: b20
        doc: In hertz.
      - id: channels_minus_one
        type: b3
      - id: bit_depth_minus_one
        type: b5
      - id: total_samples_high
        type: b4
        doc: The top of a 36-bit number, split here because JavaScript reads at most 32 bits.
      - id: total_samples_low
        type: u4
        doc: The length of one channel in samples, or zero if unknown.
      - id: md5
        size: 16
        doc: Of the decoded samples, interleaved, signed and little-endian.
    instances:
      channels:
        value: channels_minus_one + 1
      bit_depth:
        value: bit_depth_minus_one + 1
  seek_table:
    doc-ref: https://www.rfc-editor.org/rfc/rfc9639#section-8.5 RFC 9639, section 8.5
    seq:
      - id: points
        type: seek_point
        repeat: eos
  seek_point:
    seq:
      - id: first_sample
        type: u8
        doc: All bits are set in a placeholder.
      - id: frame_offset
        type: u8
        doc: In bytes from the start of the first frame.
      - id: frame_samples
        type: u2
  vorbis_comment:
    meta:
      endian: le
    doc: The tags. They are borrowed from Ogg Vorbis, with its byte order.
    doc-ref: https://www.rfc-editor.org/rfc/rfc9639#section-8.6 RFC 9639, section 8.6
    seq:
      - id: vendor
        type: sized_text
        doc: The library that wrote the file.
      - id: num_tags
        type: u4
      - id: tags
        type: sized_text
        repeat: expr
        repeat-expr: num_tags
        doc: Each reads `NAME=value`. Case does not matter in a name, and a name may repeat.
    types:
      sized_text:
        seq:
          - id: len_text
            type: u4
          - id: text
            size: len_text
            type: str
enums:
  block_kind:
    0: stream_info
    1:
      id: padding
      doc: Room to add tags without rewriting the file.
    2: application
    3: seek_table
    4: vorbis_comment
    5: cue_sheet
    6: picture
