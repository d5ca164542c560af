/** A paragraph in Markdown, or code with its Shiki grammar (`shellscript` for commands, `text` for none). */
export type UsageBlock = { markdown: string } | { code: string; grammar: string; fileName?: string };

/** How to use one format's parser in one language. */
export interface Usage {
  /** `id` is the section's anchor on the page. */
  sections: { id: string; title: string; blocks: UsageBlock[] }[];
  /** What this parser is known not to do, in Markdown. The page states these before anything else. */
  caveats: string[];
}
