// Comparing texts, or lists of lines.

/** What lies between the common start and the common end: before[from, to) became after[from, end). */
export function changedPart(before, after) {
  const shorter = Math.min(before.length, after.length);
  let from = 0;
  while (from < shorter && before[from] === after[from]) from++;
  let tail = 0;
  while (tail < shorter - from && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++;
  return {from, to: before.length - tail, end: after.length - tail};
}

/** The changed lines one by one or, if lines were added or removed, as one stretch with the line above. */
function changes(base, mine) {
  if (base.length === mine.length) {
    return base.flatMap((line, i) => line === mine[i] ? [] : [[line, mine[i]]]);
  }
  const {from, to, end} = changedPart(base, mine);
  const start = Math.max(0, from - 1);
  const more = from === 0 ? 1 : 0;
  return [[base.slice(start, to + more).join('\n'), mine.slice(start, end + more).join('\n')]];
}

/** Their text with my changes to the base; null unless each line that I changed is still there, once. */
export function merged(base, mine, theirs) {
  if (mine === theirs) return theirs;
  const once = (text, part) => text.includes(part) && text.indexOf(part) === text.lastIndexOf(part);
  let result = `\n${theirs}\n`;
  for (const [old, fresh] of changes(base.split('\n'), mine.split('\n'))) {
    if (!once(`\n${base}\n`, `\n${old}\n`) || !once(result, `\n${old}\n`)) return null;
    result = result.replace(`\n${old}\n`, () => `\n${fresh}\n`);
  }
  return result.slice(1, -1);
}
