/** Follows a column of dates or clock times whose order of day and month is beyond doubt. */

const MOMENT =
  /^(?:(\d{4})[-/](\d\d?)(?:[-/](\d\d?))?)?(?:(?:^|[T ])(\d\d?:\d\d(?::\d\d)?)(\.\d+)?)? ?(Z|[+-]\d\d:\d\d)?$/;
const DOTTED_DATE = /^(\d\d?)\.(\d\d?)\.(\d{4})/;
/** Months of 28 and 31 days still count as even. */
const EVEN_STEP_RATIO = 1.12;
const DAY = 86_400_000;

export interface TimeSteps {
  add(cell: string | number): void;
  areUneven(): boolean;
  moments(): Float64Array;
}

/** Milliseconds, or NaN. A time with no zone is taken as UTC, so that the machine's own zone plays no part. */
function parseMoment(cell: string | number): number {
  const parts = cell === '' ? null : MOMENT.exec(String(cell).replace(DOTTED_DATE, '$3-$2-$1'));
  if (!parts) return NaN;
  const [, year = '1970', month = '1', day = '1', clock = '00:00', fraction = '0', zone = 'Z'] = parts;
  const padded = `${year}-${month}-${day}T${clock}`.replace(/(?<!\d)\d(?!\d)/g, '0$&');
  return Date.parse(padded + zone) + 1000 * Number(fraction);
}

/** Returns undefined if the column does not begin with a time. */
export function followTimeSteps(firstCell: string | number): TimeSteps | undefined {
  if (Number.isNaN(parseMoment(firstCell))) return undefined;
  const isClock = /^\d\d?:/.test(String(firstCell));
  const moments: number[] = [];
  let [least, most, midnights] = [Infinity, -Infinity, 0];
  return {
    add(cell) {
      let moment = parseMoment(cell) + midnights * DAY;
      const previous = moments.at(-1);
      if (previous !== undefined) {
        if (isClock && moment < previous - DAY / 2) [moment, midnights] = [moment + DAY, midnights + 1];
        least = Math.min(least, moment - previous);
        most = Math.max(most, moment - previous);
      }
      moments.push(moment);
    },
    // Times that repeat, turn back or cannot be read are no axis.
    areUneven: () => least * most > 0 && Math.max(most / least, least / most) > EVEN_STEP_RATIO,
    moments: () => Float64Array.from(moments),
  };
}
