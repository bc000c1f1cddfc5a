import type { UiOutput } from "../../threads/ui_messages.ts";

export function tagLabel(output: UiOutput, tag: number, tagNames: string[]): string {
  const listed = output.workspaces.find(({ number }) => number === tag);
  return listed?.name ?? (output.hasAllTags && tagNames[tag - 1] || String(tag));
}
