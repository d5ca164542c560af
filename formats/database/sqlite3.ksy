meta:
  id: sqlite3
  title: SQLite 3 database
  application: SQLite
  file-extension:
    - sqlite
    - sqlite3
    - db
  xref:
    justsolve: SQLite
    loc: fdd000461
    mime: application/vnd.sqlite3
    pronom: fmt/729
  license: CC0-1.0
  ks-version: '0.9'
  endian: be
doc: |
  An SQLite database is one file of equal pages, counted from 1. Each table and
  index is a B-tree of pages. The first page starts with 100 bytes about the
  file and goes on as the root of the table `sqlite_schema`, which tells where
  all other trees start.

  This spec reads those 100 bytes and the header of that root.
doc-ref: https://www.sqlite.org/fileformat2.html Database File Format
seq:
  - id: magic
    contents: [SQLite format 3, 0]
  - id: stored_page_size
    type: u2
    doc: A power of two from 512 to 32768, or 1 for 65536.
  - id: write_journal
    type: u1
    enum: journal_mode
    doc: A library that does not know this value may only read the file.
  - id: read_journal
    type: u1
    enum: journal_mode
    doc: A library that does not know this value may not open the file.
  - id: reserved_per_page
    type: u1
    doc: Bytes at the end of each page that are left to extensions, such as encryption.
  - id: payload_fractions
    contents: [64, 32, 32]
    doc: Meant as settings for how much of a row stays in its page, but never allowed to vary.
  - id: change_counter
    type: u4
    doc: Tells other processes that their cache is stale.
  - id: page_count
    type: u4
    doc: To be trusted only if it is not zero and `change_counter` equals `version_valid_for`.
  - id: first_free_page
    type: u4
    doc: Where the list of unused pages starts, or zero.
  - id: free_page_count
    type: u4
  - id: schema_version
    type: u4
    doc: Grows with each change to the schema, so that prepared statements are compiled again.
  - id: schema_format
    type: u4
    valid:
      max: 4
  - id: default_cache_size
    type: s4
  - id: largest_root_page
    type: u4
    doc: Zero unless `auto_vacuum` is on.
  - id: text_encoding
    type: u4
    enum: unicode_form
  - id: user_version
    type: s4
    doc: Free for the application, through `PRAGMA user_version`.
  - id: incremental_vacuum
    type: u4
    doc: Not zero where free pages are given back only on request.
  - id: application_id
    type: u4
    doc: Marks a database as the file format of some application.
  - id: reserved
    size: 20
  - id: version_valid_for
    type: u4
    doc: The value of `change_counter` when `library_version` was written.
  - id: library_version
    type: u4
    doc: The SQLite that last wrote the file, as 3040001 for 3.40.1.
  - id: schema_root
    type: tree_page
instances:
  page_size:
    value: 'stored_page_size == 1 ? 0x1_0000 : stored_page_size'
    doc: In bytes.
types:
  tree_page:
    doc: The start of a B-tree page. Its *cells*, rows or keys, fill the page from the end.
    doc-ref: https://www.sqlite.org/fileformat2.html#b_tree_pages
    seq:
      - id: kind
        type: u1
        enum: page_kind
      - id: first_free_block
        type: u2
        doc: The offset in the page of the first gap between cells, or zero.
      - id: num_cell_offsets
        type: u2
      - id: content_start
        type: u2
        doc: The offset in the page of the lowest cell. Zero stands for 65536.
      - id: fragmented_bytes
        type: u1
        doc: The sum of the gaps too small to be listed.
      - id: rightmost_child
        type: u4
        if: kind == page_kind::interior_index or kind == page_kind::interior_table
        doc: The page that holds the keys above those of all cells.
      - id: cell_offsets
        type: u2
        repeat: expr
        repeat-expr: num_cell_offsets
        doc: From the start of the page, in the order of the keys.
enums:
  journal_mode:
    1: rollback
    2: write_ahead_log
  unicode_form:
    1: utf_8
    2: utf_16le
    3: utf_16be
  page_kind:
    2: interior_index
    5: interior_table
    10: leaf_index
    13: leaf_table
