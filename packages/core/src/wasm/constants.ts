/**
 * A pass reads its constants from a table, so that systems of one shape get the same code. The runtime then compiles
 * and stores that code once, however many plans are made.
 */
import { VALUE_BYTES } from '../planner/layout.ts';
import type { TableBuilder } from '../planner/tables.ts';
import { get, integer, pair, set, type Code, type Locals } from './encoder.ts';

export interface Constants {
  pair(first: number, second: number): Code;
  /** The code that loads every pair asked for so far. It must run before any of them is used. */
  finish(): Code;
}

export function createConstants(locals: Locals, tables: TableBuilder): Constants {
  const localByValue = new Map<string, number>();
  const values: number[] = [];
  return {
    pair(first, second) {
      const key = `${first},${second}`;
      let local = localByValue.get(key);
      if (local === undefined) {
        localByValue.set(key, (local = locals.pair()));
        values.push(first, second);
      }
      return get(local);
    },
    finish() {
      const address = integer.constant(tables.append(Float64Array.from(values)));
      return [...localByValue.values()].map((local, index) => set(local, pair.load(address, index * VALUE_BYTES)));
    },
  };
}
