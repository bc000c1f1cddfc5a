import type { Xkb } from "../input/xkb/xkb.ts";
import type { Draft } from "./draft.ts";
import type { SourceFile, SourceFiles } from "./source_files.ts";

export interface Importing {
  draft: Draft;
  files: SourceFiles;
  xkb: Xkb;
}

/** The config language of one rival. */
export interface Format {
  /** As the summary names it. */
  name: string;
  /** How many lines of a text look like this language. The format with the most is taken. */
  evidence(text: string): number;
  /** Never runs any part of the file. */
  read(file: SourceFile, importing: Importing): void;
}
