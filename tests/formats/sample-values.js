// What each sample holds, by the command named above it or by the recipe in its .license file.

const named = (name) => ({ name });
const number = (value) => ({ value });
const text = (text) => ({ text });
const bytesOf = (content) => Buffer.from(content).toString("hex").replace(/\B(?=(..)+$)/g, " ");
const seconds = (date) => Date.parse(date) / 1000;

// tcpdump -tt -nn -e -vv -r udp.pcap
const taggedDatagram = { source_port: 40001, destination_port: 9, payload: bytesOf("tagged") };
const taggedPacket = {
  time_to_live: 3,
  total_size: 34,
  protocol: named("udp"),
  source: bytesOf([192, 0, 2, 1]),
  destination: bytesOf([198, 51, 100, 7]),
  payload: taggedDatagram,
};
const taggedFrame = {
  source: "02 00 00 00 00 01",
  destination: "02 00 00 00 00 02",
  tag: { priority: 5, may_drop: false, network: 300 },
  protocol: named("ipv4"),
  payload: taggedPacket,
};

const tarEntry = (name, kind, mode, more) => ({
  header: {
    name,
    kind: named(kind),
    mode_digits: `0000${mode}`,
    user_name: "ada",
    group_name: "staff",
    modified_at: seconds("2023-11-14T22:13:20Z"),
    ...more,
  },
});
const wasmSection = (kind, size, body) => ({ kind: named(kind), body_size: number(size), body });
const wasmTypes = (...names) => ({ items: names.map(named) });

export const sampleValues = {
  "udp_datagram/tagged.bin": taggedDatagram,
  "ipv4_packet/tagged.bin": taggedPacket,
  "ethernet_frame/tagged.bin": taggedFrame,
  "pcap/udp.pcap": {
    link: named("ethernet"),
    snapshot_size: 65535,
    packets: [
      {
        seconds: 1700000000,
        fraction: 250000,
        original_size: 46,
        body: {
          tag: null,
          payload: {
            service_class: 0xba >> 2,
            congestion: named("capable_0"),
            identification: 4660,
            must_stay_whole: true,
            payload: { source_port: 40000, destination_port: 7, payload: bytesOf("ping") },
          },
        },
      },
      { seconds: 1700000001, original_size: 52, body: taggedFrame },
      { body: { payload: { fragment_position: 1480 / 8, fragment: bytesOf("the tail of a datagram") } } },
    ],
  },

  // gzip -lvN; file
  "gzip/hello.txt.gz": {
    file_name: "hello.txt",
    modified_at: seconds("2023-11-14T22:13:20Z"),
    effort: named("best"),
    file_system: named("unix"),
    original_crc: 0xf3a61405,
    original_size: 13,
  },
  "gzip/numbers.gz": { file_name: null, effort: named("fastest"), original_crc: 0x678bf1dc, original_size: 292 },

  // file; 254 dpi are 10,000 pixels a metre
  "png/gradient.png": {
    header: { width: 16, height: 9, bit_depth: 8, color_type: named("truecolor") },
    chunks: [
      { data: { keyword: "Title", text: "Gradient" } },
      { data: { keyword: "Comment", inflated: text("Red grows to the right, green downwards.") } },
      { data: { horizontal: 10000, vertical: 5000 } },
      named("IDAT"),
      named("IEND"),
    ],
  },
  "png/indexed.png": {
    header: { width: 5, height: 3, bit_depth: 2 },
    chunks: [{ data: { colors: [{ red: 255 }, { green: 255 }, { blue: 255 }] } }, named("IDAT"), named("IEND")],
  },

  // zstd -lv
  "zstd/numbers.zst": { frames: [{ body: { content_size: 692, dictionary_id: null, checksum: 0xcbc34c03 } }] },
  "zstd/two-frames.zst": {
    frames: [
      { body: { checksum: null, blocks: [{ is_last: true, content: bytesOf("Hello, zstd!\n") }] } },
      { body: { content_size: 300000, descriptor: { has_checksum: true } } },
    ],
  },

  // tar --full-time --utc -tvf
  "tar/notes.tar": {
    entries: [
      tarEntry("notes/", "directory", "755"),
      { ...tarEntry("notes/hello.txt", "regular_file", "644"), data: bytesOf("Hello, tar!\n") },
      tarEntry("notes/latest", "symbolic_link", "777", { link_target: "hello.txt" }),
    ],
  },

  // metaflac --list
  "flac/tone.flac": {
    blocks: [
      {
        len_body: 34,
        body: {
          max_block_size: 4096,
          min_frame_size: 218,
          sample_rate: 8000,
          channels: 2,
          bit_depth: 16,
          total_samples_low: 400,
          md5: bytesOf(Buffer.from("5d47b193d8816db1d1ad1fca24122c85", "hex")),
        },
      },
      { body: { points: [{ first_sample: 0, frame_offset: 0, frame_samples: 400 }] } },
      { body: { vendor: text("reference libFLAC 1.4.2 20221022"), tags: [text("TITLE=Tone"), text("ARTIST=Zoë")] } },
      { kind: named("padding"), is_last: true, len_body: 16 },
    ],
  },

  // file; the schema has a table and an index
  "sqlite3/birds.sqlite": {
    application_id: 1234,
    user_version: 7,
    library_version: 3040001,
    page_size: 512,
    change_counter: 5,
    page_count: 3,
    schema_version: 2,
    schema_format: 4,
    text_encoding: named("utf_8"),
    version_valid_for: 5,
    schema_root: { kind: named("leaf_table"), num_cell_offsets: 2 },
  },

  // zdump -v; file
  "tzif/example.tzif": {
    modern: {
      version: named("v2"),
      len_names: 13,
      transitions: [{ seconds: seconds("1893-03-31T23:06:32Z") }, { seconds: seconds("2020-03-29T01:00:00Z") }],
      clocks: [
        { name: "LMT", utc_offset: 3208, is_daylight_saving: 0 },
        { name: "CEST", utc_offset: 7200, is_daylight_saving: 1 },
        { name: "CET", utc_offset: 3600, is_daylight_saving: 0 },
      ],
    },
    footer: text("CET-1CEST,M3.5.0,M10.5.0/3"),
  },

  // wasm-objdump -h -x
  "wasm/adder.wasm": {
    sections: [
      wasmSection("signatures", 0x0b, {
        items: [
          { parameters: wasmTypes("i32"), results: wasmTypes() },
          { parameters: wasmTypes("i32", "i32"), results: wasmTypes("i32") },
        ],
      }),
      wasmSection("imports", 0x1c, {
        items: [
          { module_name: text("console"), name: text("log"), description: { signature_index: number(0) } },
          { module_name: text("host"), name: text("seed"), description: { content: named("i64"), mutability: 0 } },
        ],
      }),
      wasmSection("functions", 0x02, { items: [{ signature_index: number(1) }] }),
      wasmSection("memories", 0x05, { items: [{ minimum: number(1), maximum: number(300) }] }),
      wasmSection("exports", 0x10, {
        items: [
          { name: text("memory"), kind: named("memory_item"), item_index: number(0) },
          { name: text("add"), kind: named("function_item"), item_index: number(1) },
        ],
      }),
      wasmSection("code", 0x0d, { items: [{ code_size: number(11) }] }),
      wasmSection("custom", 0x14, { name: text("name") }),
    ],
  },
};
