import * as z from "zod";
import { BREAKS } from "../model/change.js";

const text = z.union([z.string(), z.number().transform(String)], { error: "expected text" });
const texts = z.union([text.transform((one) => [one]), z.array(text)], {
  error: "expected text or a list of it",
});
const flag = z.boolean({ error: "expected true or false" });
const webAddress = z.url({ protocol: /^https?$/, error: "expected an address that starts with https://" });

const broken = z.enum(BREAKS);
const filled = (error: string) => z.string({ error }).trim().min(1, { error });
const acceptance = z.strictObject(
  {
    change: filled("expected the name of a change, such as `renamed png::chunk.len`"),
    reason: filled("expected the reason why this change is accepted"),
    breaks: z
      .union([broken.transform((one) => [one]), z.array(broken)], { error: "expected code or data" })
      .optional(),
  },
  { error: "expected the keys `change`, `reason` and perhaps `breaks`" },
);

/** The keys of `ksy-gallery.yaml`. Those that have a flag are named like it. */
export const configSchema = z
  .strictObject(
    {
      version: z.literal(1, { error: "this release reads only version 1; upgrade ksy-gallery" }),
      dir: text,
      "import-path": texts,
      include: texts,
      exclude: texts,
      out: text,
      base: text,
      site: webAddress,
      targets: texts,
      samples: text,
      examples: flag,
      repairs: flag,
      "allow-errors": flag,
      cache: flag,
      "cache-dir": text,
      jobs: z.int({ error: "expected a whole number" }).min(1, { error: "expected 1 or more" }).max(256),
      "listing-lines": z.int({ error: "expected a whole number" }).min(0, { error: "expected 0 or more" }),
      compact: flag,
      "compact-above": z.int({ error: "expected a whole number" }).min(0, { error: "expected 0 or more" }),
      strict: flag,
      rules: z.record(
        z.string(),
        z.union([z.boolean(), z.enum(["on", "off", "error", "warning", "style"])], {
          error: "expected on, off, error, warning or style",
        }),
      ),
      accept: z.array(acceptance, { error: "expected a list of entries with `change` and `reason`" }),
      title: text,
      description: text,
      repository: webAddress,
      branch: text,
      "repository-path": text,
      categories: z.record(z.string(), text, { error: "expected a title per tag, such as `game: Games`" }),
      logo: text,
      accent: z
        .string({ error: 'expected a colour in quotes, such as "#0b6bcb"' })
        .regex(/^#(?:[\da-f]{3}){1,2}$/i),
      css: text,
    },
    { error: "expected keys and values, such as `title: My formats`" },
  )
  .partial();

export type Config = z.output<typeof configSchema>;
