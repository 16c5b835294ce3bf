import { formatMessage, toMessage, type Message } from './failure.ts';
import { redact, rememberSecret } from './redact.ts';

export type LogLevel = 'debug' | 'info' | 'progress' | 'notice' | 'warning' | 'error';

export interface Log {
  readonly debug: (text: string) => void;
  readonly info: (text: string) => void;
  /** Says why the user has to wait: a request is retried, or some work is slow. */
  readonly progress: (text: string) => void;
  readonly notice: (message: Message) => void;
  readonly warning: (message: Message) => void;
  readonly error: (message: Message) => void;
  /** Hides a secret in all later messages. In a workflow, it also hides it in later steps. */
  readonly mask: (secret: string) => void;
  /** Writes the lines. If there are many, a workflow's log folds them under the title. */
  readonly group: (title: string, lines: readonly string[]) => void;
  /** Replaces the progress line, or removes it when given ''. Only a terminal has this line. */
  readonly status?: (text: string) => void;
}

/** The features that a workflow's log or a terminal has in addition to plain lines. */
export interface LogFeatures {
  /** This is called once for each secret. `lines` has the secret's lines that are not blank. */
  readonly mask?: (secret: string, lines: readonly string[]) => void;
  readonly fold?: (title: string, writeLines: () => void) => void;
  readonly status?: (text: string) => void;
}

const MAX_UNFOLDED_LINES = 12;

const CONTROL_CHARACTERS = /[\p{Cc}\u2028\u2029]/gu;

/** All text reaches the user through this log, which removes secrets and workflow commands. */
export function createLog(
  write: (level: LogLevel, text: string) => void,
  { mask, fold, status }: LogFeatures = {},
): Log {
  const masked = new Set<string>();
  const sanitize = (text: string): string => escapeWorkflowCommands(redact(text));
  const info = (text: string): void => write('info', sanitize(text));

  function group(title: string, lines: readonly string[]): void {
    if (lines.length === 0) return;
    const writeLines = (): void => info(lines.join('\n'));
    if (fold && lines.length > MAX_UNFOLDED_LINES) fold(sanitize(title), writeLines);
    else writeLines();
  }

  function writeMessage(level: LogLevel, message: Message): void {
    write(level, sanitize(formatMessage(message)));
    group('The full list', message.fullList ?? []);
  }

  return {
    debug: (text) => write('debug', sanitize(text)),
    info,
    progress: (text) => write('progress', sanitize(text)),
    notice: (message) => writeMessage('notice', message),
    warning: (message) => writeMessage('warning', message),
    error: (message) => writeMessage('error', message),
    group,
    status: status && ((text) => status(sanitize(text))),
    mask(secret) {
      if (masked.has(secret)) return;
      masked.add(secret);
      const lines = secret.split(/[\r\n]+/).filter((line) => line.trim() !== '');
      if (lines.length > 0) mask?.(secret, lines);
      for (const line of lines) rememberSecret(line.trim());
    },
  };
}

/** Logs the error's message. The stack trace is shown only with debug logging. */
export function logFailure(log: Log, error: unknown): void {
  log.error(toMessage(error));
  if (error instanceof Error && error.stack) log.debug(error.stack);
}

/** The runner executes `::command` at the start of a line, and `##[command]` anywhere in a line. */
export function escapeWorkflowCommands(text: string): string {
  return text
    .split('\n')
    .map((line) => line.replace(CONTROL_CHARACTERS, ' ').replace(/^(\s*):(?=:)/, '$1: '))
    .join('\n')
    .replaceAll('##[', '## [');
}
