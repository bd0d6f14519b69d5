/** Errors and notes as plain data, so that each front end can put their remedies in its own terms. */

/** An option that a message mentions, by the library's name for it. */
export interface OptionReference {
  readonly option: string;
  /** The value that is advised. */
  readonly value?: string | number | boolean | readonly (string | number)[];
  /** Words that stand for a value which the user must find, such as NAME. */
  readonly placeholder?: readonly string[];
  /** Every value that would do. */
  readonly choices?: readonly string[];
  /** The word before the option, such as "Add", for a front end whose options are not added. */
  readonly verb?: string;
}

/** Text, an option, or a list of these. A front end that lacks an option in `remedy` shows `otherwise` in its place. */
export type Message =
  string | OptionReference | readonly Message[] | { readonly remedy: Message; readonly otherwise: Message };

/** A front end's words for an option, with its verb, or undefined if it has no such option. */
export type Vocabulary = (reference: OptionReference) => string | undefined;

export const isMessage = (value: unknown): value is Exclude<Message, string> =>
  Array.isArray(value) || ['option', 'remedy'].some((key) => key in Object(value));

/** A template that keeps its options as data: msg`Use ${option('fit', 'pad')}.` */
export function msg(texts: TemplateStringsArray, ...parts: readonly (Message | number)[]): Message {
  return texts
    .flatMap((text, at) => [text, typeof parts[at] === 'number' ? String(parts[at]) : parts[at]])
    .filter(Boolean);
}

export const option = (name: string, value?: OptionReference['value']): OptionReference =>
  value === undefined ? { option: name } : { option: name, value };

export const placeholder = (name: string, ...words: string[]): OptionReference => ({
  option: name,
  placeholder: words,
});

export const advise = (verb: string, name: string, value?: OptionReference['value']): OptionReference => ({
  ...option(name, value),
  verb,
});

export const ifOffered = (remedy: Message, otherwise: Message = ''): Message => ({ remedy, otherwise });

/** The text and the options of a message in order, as a front end that has only some options would show it. */
export function partsOf(message: Message, has: (reference: OptionReference) => unknown): (string | OptionReference)[] {
  if (typeof message === 'string' || 'option' in message) return [message];
  if (!('remedy' in message)) return message.flatMap((part) => partsOf(part, has));
  const parts = partsOf(message.remedy, has);
  return parts.every((part) => typeof part === 'string' || has(part)) ? parts : partsOf(message.otherwise, has);
}

function asProperty({ verb, option, value }: OptionReference): string {
  return `${verb ? `${verb} ` : ''}\`${option}${value === undefined ? '' : `: ${JSON.stringify(value)}`}\``;
}

/** A program draws, lays out and analyses by calling other functions, not by setting an option. */
const libraryWords: Vocabulary = (reference) =>
  ['plot', 'asGrid', 'command'].includes(reference.option) ? undefined : asProperty(reference);

/**
 * Puts a message into words: by default, with the library's names for its options.
 *
 * @example
 * renderMessage(error.parts, ({ verb = '', option }) => `${verb} the ${option} box`.trim());
 */
export function renderMessage(message: Message, vocabulary: Vocabulary = libraryWords): string {
  return partsOf(message, vocabulary)
    .map((part) => (typeof part === 'string' ? part : (vocabulary(part) ?? asProperty(part))))
    .join('');
}
