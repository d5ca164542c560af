import { asWritten, inRoles, TYPE_ROLES, upperCamel, words, type Naming } from "../../model/naming.js";

export const keywords = words(`
  and as assert async await break class continue def del elif else except finally for from global if import
  in is lambda nonlocal not or pass raise return try while with yield`);

const runtime = words("BytesIO IntEnum KaitaiStream KaitaiStruct ReadWriteKaitaiStruct");
const constants = words("False None True");

/** What the runtime imports, and the modules that are built in or loaded before any file is found. */
export const modules = words(`
  abc builtins codecs collections encodings enum errno functools gc io itertools kaitaistruct keyword marshal
  operator os posix pwd reprlib site stat struct sys time types warnings zlib`);

/** The packages of the standard library whose classes act when they are constructed. */
const library = words(`
  aifc asyncio builtins bz2 code concurrent configparser ctypes dbm distutils doctest fileinput ftplib gzip
  http idlelib imaplib importlib io logging lzma mailbox multiprocessing nntplib os pathlib pdb pickle pipes
  poplib profile pstats pty pydoc runpy shelve smtplib socket socketserver sqlite3 subprocess sys tarfile
  telnetlib tempfile threading timeit tkinter trace turtle unittest urllib venv webbrowser wsgiref xmlrpc
  zipfile`);

export const naming: Naming = {
  member: asWritten,
  type: upperCamel,
  enumMember: asWritten,
  reserved: {
    ...inRoles(TYPE_ROLES, constants),
    format: words(...constants, ...runtime),
    param: words(...keywords, "self super"),
    field: keywords,
    instance: words(...keywords, "from_bytes from_file from_io property"),
    enumMember: words(...keywords, "mro"),
  },
  shadowing: inRoles(["type", "enum"], runtime),
  reservedModules: words(...keywords, ...modules),
  isLibrary: ([root = "", ...rest]) =>
    keywords.has(root) ||
    rest.slice(0, -1).some((name) => keywords.has(name)) ||
    (rest.length > 0 && library.has(root)),
};
