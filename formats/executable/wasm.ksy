meta:
  id: wasm
  title: WebAssembly module
  file-extension: wasm
  xref:
    mime: application/wasm
  license: CC0-1.0
  ks-version: '0.9'
  imports:
    - /common/leb128
  encoding: UTF-8
  endian: le
doc: |
  A WebAssembly module is a program for a portable stack machine. After eight
  bytes of header come *sections*, each with its kind and size in front, so a
  reader can skip those it does not know.

  Functions are referred to by index. The imported ones come first, then those
  of the `function` section, whose bodies are in the `code` section in the same
  order.

  This spec follows release 2.0 and reads a module's interface. It leaves
  instructions, and the sections that embed them in initialisers, as bytes.
doc-ref: https://webassembly.github.io/spec/core/binary/modules.html WebAssembly Core Specification, Binary Format
seq:
  - id: magic
    contents: [0, asm]
  - id: version
    type: u4
    valid: 1
    doc: Later releases of the standard only added to the format and kept this number.
  - id: sections
    type: section
    repeat: eos
types:
  section:
    seq:
      - id: kind
        type: u1
        enum: section_kind
      - id: body_size
        type: leb128(false)
      - id: body
        size: body_size.value
        type:
          switch-on: kind
          cases:
            'section_kind::custom': custom_section
            'section_kind::signatures': signature_section
            'section_kind::imports': import_section
            'section_kind::functions': function_section
            'section_kind::memories': memory_section
            'section_kind::exports': export_section
            'section_kind::code': code_section
  custom_section:
    doc: Data for tools, such as debug names. It does not change what the module does.
    seq:
      - id: name
        type: sized_text
      - id: data
        size-eos: true
  signature_section:
    doc: The function types that the other sections refer to by index.
    seq:
      - id: count
        type: leb128(false)
      - id: items
        type: signature
        repeat: expr
        repeat-expr: count.value
  signature:
    -orig-id: functype
    seq:
      - id: marker
        contents: [0x60]
      - id: parameters
        type: value_types
      - id: results
        type: value_types
  value_types:
    -orig-id: resulttype
    seq:
      - id: count
        type: leb128(false)
      - id: items
        type: u1
        enum: value_type
        repeat: expr
        repeat-expr: count.value
  import_section:
    doc: What the host must supply before the module can run.
    seq:
      - id: count
        type: leb128(false)
      - id: items
        type: import_entry
        repeat: expr
        repeat-expr: count.value
  import_entry:
    seq:
      - id: module_name
        type: sized_text
      - id: name
        type: sized_text
      - id: kind
        type: u1
        enum: item_kind
      - id: description
        type:
          switch-on: kind
          cases:
            'item_kind::function_item': function_type
            'item_kind::table_item': table_type
            'item_kind::memory_item': limits
            'item_kind::global_item': global_type
  function_section:
    doc: The type of each function that the module defines.
    seq:
      - id: count
        type: leb128(false)
      - id: items
        type: function_type
        repeat: expr
        repeat-expr: count.value
  function_type:
    seq:
      - id: signature_index
        -orig-id: typeidx
        type: leb128(false)
  table_type:
    seq:
      - id: element
        type: u1
        enum: value_type
      - id: capacity
        type: limits
  global_type:
    seq:
      - id: content
        type: u1
        enum: value_type
      - id: mutability
        type: u1
        valid:
          max: 1
        doc: 0 for a constant, 1 for a variable.
  memory_section:
    seq:
      - id: count
        type: leb128(false)
      - id: items
        type: limits
        repeat: expr
        repeat-expr: count.value
  limits:
    doc: A size and how far it may grow, in entries for a table and in pages of 64 KiB for a memory.
    seq:
      - id: flags
        type: u1
        doc: The lowest bit says that `maximum` follows.
      - id: minimum
        type: leb128(false)
      - id: maximum
        type: leb128(false)
        if: (flags & 1) != 0
  export_section:
    doc: What the host may use once the module runs.
    seq:
      - id: count
        type: leb128(false)
      - id: items
        type: export_entry
        repeat: expr
        repeat-expr: count.value
  export_entry:
    seq:
      - id: name
        type: sized_text
      - id: kind
        type: u1
        enum: item_kind
      - id: item_index
        type: leb128(false)
        doc: Among the items of that kind, the imported ones first.
  code_section:
    seq:
      - id: count
        type: leb128(false)
      - id: items
        type: function_body
        repeat: expr
        repeat-expr: count.value
  function_body:
    seq:
      - id: code_size
        type: leb128(false)
      - id: code
        size: code_size.value
        doc: The declarations of local variables, then instructions up to a closing `0x0b`.
  sized_text:
    -orig-id: name
    seq:
      - id: text_size
        type: leb128(false)
        doc: In bytes, not characters.
      - id: text
        size: text_size.value
        type: str
enums:
  section_kind:
    0: custom
    1:
      id: signatures
      -orig-id: type
    2: imports
    3: functions
    4: tables
    5: memories
    6: globals
    7: exports
    8:
      id: start
      doc: Names a function that runs when the module is instantiated.
    9: elements
    10: code
    11: data
    12:
      id: data_count
      doc: Stands before `code`, so that a module can be validated in one pass.
  item_kind:
    0: function_item
    1: table_item
    2: memory_item
    3: global_item
  value_type:
    0x7f: i32
    0x7e: i64
    0x7d: f32
    0x7c: f64
    0x7b: v128
    0x70: funcref
    0x6f: externref
