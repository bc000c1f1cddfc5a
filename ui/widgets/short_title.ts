// Which part of a title to show where not all of it fits.

/** As in "Page - Chromium". The group is what follows the last dash. */
const LAST_PART = /\s[-–—|·]\s(?!.*\s[-–—|·]\s)(.*)$/s;
const PATH = /(^|[\s:])~?\/\S/;
/** More than a label has room for. */
const LONGEST = 200;

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\d]{3,}/gu) ?? [];
}

/** The icon already tells the program. */
function withoutProgram(title: string, appId: string): string {
  const last = LAST_PART.exec(title);
  const isProgram = last && wordsOf(last[1]!).some((word) => wordsOf(appId).includes(word));
  return isProgram && title.slice(0, last.index) || title;
}

/** A path loses its start, by whole names. What then still does not fit is to be cut at its end. */
export function shortTitle(title: string, appId: string, fits: (text: string) => boolean): string {
  if (fits(title)) return title;
  const own = withoutProgram(title, appId);
  if (!PATH.test(own) || fits(own)) return own;
  const end = own.slice(-LONGEST);
  const endings = [...end.matchAll(/[/ ](?=[^/ ])/g)].map(({ index }) => `…${end.slice(index)}`);
  return endings.find(fits) ?? endings.at(-1) ?? own;
}
