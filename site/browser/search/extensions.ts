/** Extensions that specs seldom list, under the MIME type that desktop systems give to such files or their container. */
const BY_MIME_TYPE = {
  "application/x-sharedlib": "so",
  "application/x-object": "o ko",
  "application/x-coredump": "core",
  "application/x-mach-binary": "dylib",
  "application/gzip": "tgz",
  "application/zip": "jar war apk whl",
  "application/vnd.sqlite3": "sqlite db3",
  "application/vnd.tcpdump.pcap": "cap",
  "application/x-iso9660-image": "iso",
  "application/pkix-cert": "cer crt",
  "application/pgp-encrypted": "gpg",
  "application/ogg": "oga ogv opus",
  "audio/midi": "mid kar",
  "image/bmp": "dib",
  "image/jpeg": "jpg jpe jfif",
  "image/png": "apng",
  "image/tiff": "tif",
  "video/quicktime": "mov qt",
};

/** The MIME type that an extension commonly stands for. */
export const mimeTypeOf = (extension: string): string | undefined =>
  Object.entries(BY_MIME_TYPE).find(([, extensions]) => extensions.split(" ").includes(extension))?.[0];
