/** The text of a setting that is typed, and the setting for a text. A bad text throws. */
export interface Field<Value> {
  print(value: Value): string;
  parse(text: string): Value;
}

export const textField: Field<string> = { print: (text) => text, parse: (text) => text };
