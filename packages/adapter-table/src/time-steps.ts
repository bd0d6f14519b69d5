/** Follows a column of ISO dates or clock times, to tell whether they are evenly spaced. */

const MOMENT = /^(\d{4}-\d\d-\d\d)?[T ]?(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?(Z|[+-]\d\d:\d\d)?$/;
/** Months of 28 and 31 days still count as even. */
const EVEN_STEP_RATIO = 1.12;

export interface TimeSteps {
  add(cell: string | number): void;
  areUneven(): boolean;
}

/** Milliseconds, or NaN. A time with no zone is taken as UTC, so that the machine's own zone plays no part. */
function parseMoment(cell: string | number): number {
  const parts = cell === '' ? null : MOMENT.exec(String(cell));
  if (!parts) return NaN;
  const [, day = '1970-01-01', clock = '00:00', zone = 'Z'] = parts;
  return Date.parse(`${day}T${clock}${zone}`);
}

/** Returns undefined if the column does not begin with a time. */
export function followTimeSteps(firstCell: string | number): TimeSteps | undefined {
  if (Number.isNaN(parseMoment(firstCell))) return undefined;
  let previous: number | undefined;
  let [least, most] = [Infinity, -Infinity];
  return {
    add(cell) {
      const moment = parseMoment(cell);
      if (previous !== undefined) {
        least = Math.min(least, moment - previous);
        most = Math.max(most, moment - previous);
      }
      previous = moment;
    },
    // Times that repeat, turn back or cannot be read are no axis.
    areUneven: () => least * most > 0 && Math.max(most / least, least / most) > EVEN_STEP_RATIO,
  };
}
