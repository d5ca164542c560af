meta:
  id: tar
  title: tar archive (ustar)
  application:
    - GNU tar
    - pax
  file-extension: tar
  xref:
    justsolve: Tape_Archive
    mime: application/x-tar
    pronom: x-fmt/265
  tags:
    - linux
  license: CC0-1.0
  ks-version: '0.9'
  encoding: UTF-8
doc: |
  A tape archive is made of 512-byte blocks. Each file has one block of header,
  then its data, padded to a whole block. There is no index and no compression.
  Two blocks of zeros end the archive.

  Numbers are written as octal digits in ASCII. The GNU and pax dialects share
  this layout and put long names into entries of their own. GNU's binary
  numbers, for files of 8 GiB and more, are not read here, nor is an archive
  with no entry.
doc-ref: https://pubs.opengroup.org/onlinepubs/9699919799/utilities/pax.html#tag_20_92_13_06 POSIX.1-2017, ustar Interchange Format
seq:
  - id: entries
    type: entry
    repeat: until
    repeat-until: _.next_byte == 0
  - id: trailer
    size-eos: true
    doc: The two closing blocks, and zeros up to a whole record, usually of 10 KiB.
types:
  entry:
    seq:
      - id: header
        size: 512
        type: entry_header
      - id: data
        size: header.data_size
      - id: padding
        size: (512 - header.data_size % 512) % 512
    instances:
      next_byte:
        pos: _io.pos
        type: u1
        doc: A look ahead. No name is empty, so zero means that the archive ends.
  entry_header:
    seq:
      - id: name
        size: 100
        type: strz
      - id: mode_digits
        -orig-id: mode
        size: 8
        type: strz
        doc: The permissions, as `chmod` takes them.
      - id: user_digits
        -orig-id: uid
        size: 8
        type: strz
      - id: group_digits
        -orig-id: gid
        size: 8
        type: strz
      - id: size_digits
        -orig-id: size
        size: 11
        type: str
      - id: size_terminator
        size: 1
        doc: A zero byte or a space.
      - id: time_digits
        -orig-id: mtime
        size: 11
        type: str
      - id: time_terminator
        size: 1
      - id: checksum_digits
        -orig-id: chksum
        size: 8
        type: strz
        doc: The sum of the header's bytes, with this field taken as eight spaces.
      - id: kind
        -orig-id: typeflag
        type: u1
        enum: entry_kind
      - id: link_target
        -orig-id: linkname
        size: 100
        type: strz
      - id: magic
        contents: ustar
      - id: dialect
        size: 3
        doc: A zero byte and `00` in POSIX; two spaces and a zero byte in GNU's own format.
      - id: user_name
        -orig-id: uname
        size: 32
        type: strz
      - id: group_name
        -orig-id: gname
        size: 32
        type: strz
      - id: device_major_digits
        -orig-id: devmajor
        size: 8
        type: strz
      - id: device_minor_digits
        -orig-id: devminor
        size: 8
        type: strz
      - id: prefix
        size: 155
        type: strz
        doc: The leading folders of a path too long for `name`.
    instances:
      data_size:
        value: size_digits.to_i(8)
        doc: In bytes.
      modified_at:
        value: time_digits.to_i(8)
        doc: In seconds since 1970-01-01 UTC.
enums:
  entry_kind:
    0:
      id: old_file
      doc: A regular file, as written before POSIX.
    0x30: regular_file
    0x31: hard_link
    0x32: symbolic_link
    0x33: character_device
    0x34: block_device
    0x35: directory
    0x36: fifo
    0x37: contiguous_file
    0x4b: gnu_long_link_target
    0x4c:
      id: gnu_long_name
      doc: The data is the name of the next entry.
    0x67: pax_global_attributes
    0x78:
      id: pax_attributes
      doc: The data overrides fields of the next entry's header.
