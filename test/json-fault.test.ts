import fc from 'fast-check';
import { expect, test } from 'vitest';
import { invalidJson } from '../packages/io/src/bytes/json-fault.ts';

const messageFor = (text) => invalidJson(text, 'Mend it.').message;

test.each([
  ['{\n"a": [1,\n2,],\n"b": 1}', 3],
  ['{\n"a": 1,\n}', 3],
  ["{\n'a': 1}", 2],
  ['{"a": 1\n"b": 2}', 2],
  ['{"a":\n[1}\n}', 2],
  ['{"a":\n"b\n"}', 2],
  ['{"a":\n\n"\\x"}', 3],
  ['[[], {},\n01]', 2],
  ['{}\n,\n{}', 2],
  ['// remark\n{}', 1],
])('%j stops being JSON at line %i', (text, line) => {
  expect(messageFor(text)).toBe(`At line ${line}, the text is not valid JSON. Mend it.`);
});

test('a stray word is found on any line of any JSON, and so is an early end', () => {
  fc.assert(
    fc.property(fc.jsonValue(), fc.nat(), (value, choice) => {
      const lines = JSON.stringify([value], null, 1).split('\n');
      const kept = 1 + (choice % (lines.length - 1));
      expect(messageFor(lines.toSpliced(kept, 0, 'None').join('\n'))).toContain(`line ${kept + 1}, the text is not`);
      expect(messageFor(`${lines.slice(0, kept).join('\n')}\n`)).toContain(`line ${kept}, the JSON ends too early`);
    }),
    { seed: 1 },
  );
});
