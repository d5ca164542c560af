meta:
  id: png
  title: PNG (Portable Network Graphics) image
  file-extension: png
  xref:
    iso: '15948:2004'
    justsolve: PNG
    loc: fdd000153
    mime: image/png
    pronom:
      - fmt/11
      - fmt/12
      - fmt/13
    rfc: 2083
    wikidata: Q178051
  license: CC0-1.0
  ks-version: '0.9'
  endian: be
doc: |
  PNG stores a raster image without loss. After an eight-byte signature the
  file is a run of *chunks*, each with a length, a four-letter name and a
  checksum. `IHDR` comes first and `IEND` last.

  The pixels are one zlib stream, which may be cut into several `IDAT` chunks
  at any byte. Join their data before you inflate it.
doc-ref: https://www.w3.org/TR/png-3/ PNG Specification (Third Edition)
seq:
  - id: magic
    contents: [0x89, PNG, 0x0d, 0x0a, 0x1a, 0x0a]
    doc: A transfer that strips the top bit or converts line ends spoils these bytes.
  - id: header
    type: header_chunk
  - id: chunks
    type: chunk
    repeat: until
    repeat-until: _.name == "IEND"
types:
  header_chunk:
    doc: The `IHDR` chunk, which always has the same place and size.
    doc-ref: https://www.w3.org/TR/png-3/#11IHDR
    seq:
      - id: data_size
        type: u4
        valid: 13
      - id: name
        contents: IHDR
      - id: width
        type: u4
        valid:
          min: 1
          max: 0x7fff_ffff
        doc: In pixels.
      - id: height
        type: u4
        valid:
          min: 1
          max: 0x7fff_ffff
        doc: In pixels.
      - id: bit_depth
        type: u1
        valid:
          any-of: [1, 2, 4, 8, 16]
        doc: Bits in one sample or palette index, not in one pixel.
      - id: color_type
        type: u1
        enum: color_type
      - id: compression_method
        type: u1
        valid: 0
        doc: Zero stands for DEFLATE with a window of at most 32 KiB.
      - id: filter_method
        type: u1
        valid: 0
        doc: Zero means that each row starts with a byte that picks one of five filters.
      - id: interlace_method
        type: u1
        enum: interlace_method
      - id: crc
        type: u4
        doc: The CRC-32 of the chunk from `name` to `interlace_method`.
    instances:
      samples_per_pixel:
        value: >-
          color_type == color_type::truecolor_alpha ? 4 :
          color_type == color_type::truecolor ? 3 :
          color_type == color_type::greyscale_alpha ? 2 : 1
      bytes_per_row:
        value: (width * samples_per_pixel * bit_depth + 7) / 8
        doc: For an image that is not interlaced, without the filter byte.
  chunk:
    doc-ref: https://www.w3.org/TR/png-3/#5Chunk-layout
    seq:
      - id: len_data
        type: u4
      - id: name
        size: 4
        type: str
        encoding: ASCII
        doc: |
          Four letters. If the first is a capital, the image cannot be shown
          without understanding this chunk.
      - id: data
        size: len_data
        type:
          switch-on: name
          cases:
            '"PLTE"': palette
            '"gAMA"': gamma
            '"pHYs"': pixel_density
            '"tEXt"': plain_text
            '"tIME"': last_change
            '"zTXt"': compressed_text
        doc: Any other chunk, `IDAT` among them, is left as bytes.
      - id: crc
        type: u4
        doc: The CRC-32 of `name` and `data`.
  palette:
    doc: Up to 256 colors, which the pixels of an indexed image refer to.
    doc-ref: https://www.w3.org/TR/png-3/#11PLTE
    seq:
      - id: colors
        type: color
        repeat: eos
  color:
    seq:
      - id: red
        type: u1
      - id: green
        type: u1
      - id: blue
        type: u1
  gamma:
    doc: The exponent that leads from light intensity to sample values.
    doc-ref: https://www.w3.org/TR/png-3/#11gAMA
    seq:
      - id: scaled
        type: u4
        doc: The exponent times 100,000.
    instances:
      exponent:
        value: scaled / 100000.0
  pixel_density:
    doc: How large a pixel is meant to be, or with no unit only its shape.
    doc-ref: https://www.w3.org/TR/png-3/#11pHYs
    seq:
      - id: horizontal
        type: u4
        doc: Pixels per unit.
      - id: vertical
        type: u4
        doc: Pixels per unit.
      - id: unit
        type: u1
        enum: density_unit
  plain_text:
    doc-ref: https://www.w3.org/TR/png-3/#11tEXt
    seq:
      - id: keyword
        type: strz
        encoding: ISO-8859-1
        doc: What the text is, such as `Title`, `Author` or `Comment`.
      - id: text
        size-eos: true
        type: str
        encoding: ISO-8859-1
  compressed_text:
    doc-ref: https://www.w3.org/TR/png-3/#11zTXt
    seq:
      - id: keyword
        type: strz
        encoding: ISO-8859-1
      - id: compression_method
        type: u1
        valid: 0
      - id: inflated
        size-eos: true
        type: latin1_text
        process: zlib
  latin1_text:
    seq:
      - id: text
        size-eos: true
        type: str
        encoding: ISO-8859-1
  last_change:
    doc: When the image was last changed, in UTC.
    doc-ref: https://www.w3.org/TR/png-3/#11tIME
    seq:
      - id: year
        type: u2
      - id: month
        type: u1
        doc: January is 1.
      - id: day
        type: u1
      - id: hour
        type: u1
      - id: minute
        type: u1
      - id: second
        type: u1
        doc: 60 in a leap second.
enums:
  color_type:
    0: greyscale
    2: truecolor
    3:
      id: indexed
      doc: Each pixel is an index into the `PLTE` chunk.
    4: greyscale_alpha
    6: truecolor_alpha
  interlace_method:
    0: sequential
    1:
      id: adam7
      doc: Seven passes, each of which refines the picture.
  density_unit:
    0: unstated
    1: metre
