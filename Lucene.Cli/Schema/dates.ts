export type DateOrder = 'dmy' | 'mdy';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const TIME = /(?:T|,? +)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?([ap]m)? ?(?:z|utc|gmt|([-+])(\d\d):?(\d\d)?)?$/i;

/** Milliseconds since 1970, in UTC unless the text has an offset; null if the text is not a date with a full year. */
export function readDate(text: string, order: DateOrder): number | null {
  if (text.length < 8 || text.length > 50) return null;
  const time = TIME.exec(text);
  const parts = calendarParts(time ? text.slice(0, time.index) : text, order);
  if (!parts) return null;
  const [year, month, day] = parts.map(Number);
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return null;
  if (!time) return date.getTime();

  const [, hours, minutes, seconds = 0, fraction = '', half, sign, zoneHours = 0, zoneMinutes = 0] = time;
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) > 59) return null;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const offset = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return date.setUTCHours(hour, Number(minutes) - offset, Number(seconds), Number(fraction.padEnd(3, '0').slice(0, 3)));
}

function calendarParts(text: string, order: DateOrder): (string | number)[] | null {
  let match = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/.exec(text);
  if (match) return [match[1], match[3], match[4]];
  if ((match = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/.exec(text))) {
    // With dots, the day comes first wherever they are used.
    return order === 'dmy' || match[2] === '.' ? [match[4], match[3], match[1]] : [match[4], match[1], match[3]];
  }
  if ((match = /^(?:\w+, )?(\d\d?)[ -]([a-z]{3,9})\.?,?[ -](\d{4})$/i.exec(text)))
    return [match[3], monthOf(match[2]), match[1]];
  if ((match = /^(?:\w+, )?([a-z]{3,9})\.? (\d\d?),? (\d{4})$/i.exec(text)))
    return [match[3], monthOf(match[1]), match[2]];
  return null;
}

function monthOf(name: string): number {
  return MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
}

export function formatDate(time: number): string {
  return new Date(time).toISOString().replace(/T00:00:00\.000Z$|\.000(?=Z)/, '');
}

/** The first and the last millisecond of what a query names: a year, a month, a day or an instant. */
export function datePeriod(text: string): [first: number, last: number] | null {
  const [, year, month, day] = /^(\d{4})(?:-(\d\d?)(?:-(\d\d?))?)?$/.exec(text) ?? [];
  if (!year) {
    const instant = /^\d{4}-/.test(text) ? readDate(text, 'dmy') : null;
    return instant === null ? null : [instant, instant];
  }
  const first = readDate(`${year}-${month ?? 1}-${day ?? 1}`, 'dmy');
  if (first === null) return null;
  const next = new Date(first);
  if (day) next.setUTCDate(Number(day) + 1);
  else next.setUTCMonth(month ? Number(month) : 12);
  return [first, next.getTime() - 1];
}
