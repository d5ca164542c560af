/** How far a parser can be checked, from the weakest to the strongest. */
export const LEVELS = ["syntax", "compile", "samples"] as const;

export type Level = (typeof LEVELS)[number];

/** Whether `level` comes after `other`. */
export const isStronger = (level: Level, other: Level): boolean =>
  LEVELS.indexOf(level) > LEVELS.indexOf(other);

/** On how many files a parser's values were compared with those of `dump`, and on how many all were the same. */
export interface Agreement {
  compared: number;
  agreed: number;
  /** How many of the compared files are generated examples. */
  generated?: number;
}

export interface Check {
  level: Level;
  /** With its version: `Python 3.11.7`. */
  tool: string;
  /** The first error; absent where the check passed. */
  error?: string;
  files?: Agreement;
}

/** What `verify` found for one parser. A parser with no stored result reads "not checked". */
export interface Verification {
  /** From the weakest to the strongest, up to the first that failed. */
  checks: Check[];
}
