import { combineMessages, InputError } from '../base/failure.ts';
import { actionInputName, type InputValue, type NameOf } from '../base/input-value.ts';
import { quoteInput } from './values.ts';

/** The unparsed values, by input name. The action and the command line each create one of these. */
export class Inputs {
  readonly values: ReadonlyMap<string, InputValue>;
  readonly nameOf: NameOf;

  /** `nameOfUnset` says how the user would set an input that has no value yet. */
  constructor(values: Iterable<readonly [string, InputValue]>, nameOfUnset: NameOf) {
    this.values = new Map(values);
    this.nameOf = (name) => this.values.get(name)?.origin ?? nameOfUnset(name);
  }

  value(name: string): InputValue {
    return { text: this.text(name), origin: this.nameOf(name) };
  }

  /** Returns the trimmed value, or '' if there is none. */
  text(name: string): string {
    return this.values.get(name)?.text.trim() ?? '';
  }

  isGiven(name: string): boolean {
    return this.text(name) !== '';
  }

  isOn(name: string): boolean {
    const text = this.text(name);
    if (/^(true|false|)$/i.test(text)) return text.toLowerCase() === 'true';
    throw new InputError({
      problem: `${this.nameOf(name)} must be true or false, not ${quoteInput(text)}.`,
    });
  }
}

export function stepInputs(texts: Iterable<readonly [name: string, text: string]>): Inputs {
  const values = [...texts].map(
    ([name, text]) => [name, { text, origin: actionInputName(name) }] as const,
  );
  return new Inputs(values, actionInputName);
}

/** Calls every reader, even after one has failed, so that one error can name all bad inputs. */
export function readEach<T extends object>(readers: { [Key in keyof T]: () => T[Key] }): T {
  const results: Partial<T> = {};
  const errors: InputError[] = [];
  for (const key in readers) {
    try {
      results[key] = readers[key]();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      errors.push(error);
    }
  }
  if (errors.length > 0) throw new InputError(combineMessages(errors));
  return results as T;
}
