/** A value that the user gave. */
export interface InputValue {
  readonly text: string;
  /** The input, flag or variable that it came from, written as a message shows it. */
  readonly origin: string;
}

/**
 * Returns the name that a message uses for an input. For `app-id`, that is "`app-id`" in a
 * workflow, and "--app-id" or "GITHUB_APP_ID" on the command line.
 */
export type NameOf = (input: string) => string;

export const actionInputName: NameOf = (input) => `\`${input}\``;
