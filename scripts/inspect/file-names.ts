/** Whether a file has one of a format's extensions. */
export const hasExtension = (file: string, extensions: string[]): boolean =>
  extensions.some((extension) => file.toLowerCase().endsWith(`.${extension.toLowerCase()}`));
