import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { run, WINDOWS } from './system.js';
import { readProjectFile } from './workflows.js';

/** Interactive, as when a person pastes, but with no start-up file and no line editor. */
const FLAGS = {
  bash: ['--norc', '--noprofile', '--noediting', '-i'],
  dash: ['-i'],
  zsh: ['-f', '+Z', '+o', 'promptsp', '+o', 'promptcr', '-i'],
};

export const SHELLS = Object.keys(FLAGS);

/** What bash and dash say when they are interactive without a terminal. */
const NOISE = /^(exit|.*(terminal process group|job control).*)$/gm;

export function findShell(name) {
  const folders = WINDOWS ? [] : process.env.PATH.split(delimiter);
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

/** The `sh` blocks of a page, each with its file and line. */
export function shellBlocks({ name, content }) {
  return [...content.matchAll(/^( *)```(?:sh|bash|shell|zsh)\n(.*?)^\1```$/gms)].map((match) => ({
    where: `${name}:${content.slice(0, match.index).split('\n').length}`,
    text: match[2].replace(new RegExp(`^${match[1]}`, 'gm'), ''),
  }));
}

/** The one `sh` block of a page of the manual that contains `words`. */
export function blockOf(page, words) {
  const found = shellBlocks(readProjectFile(page)).filter(({ text }) => text.includes(words));
  if (found.length !== 1) throw new Error(`${page} has ${found.length} blocks with "${words}".`);
  return found[0].text;
}

/**
 * Pastes `text` into an interactive shell, which goes on after an error. `code` is the exit code of
 * the last command. `start` is a function like `run`.
 */
export async function pasteInto(shell, text, { start = run, env, ...options } = {}) {
  const result = await start(findShell(shell), FLAGS[shell], {
    input: `${text}\nexit $?\n`,
    env: { ...env, PS1: '', PS2: '' },
    // A session of its own, or it would read from the terminal that the tests run in.
    detached: true,
    timeout: 50_000,
    killSignal: 'SIGKILL',
    ...options,
  });
  // bash repeats what it reads.
  const echoed = new Set([...text.split('\n'), 'exit $?']);
  const complaints = result.stderr
    .replace(NOISE, '')
    .split('\n')
    .filter((line) => line && !echoed.has(line));
  return { ...result, complaints };
}

/**
 * Notes its name, its arguments and any input, and prints a word. It fails if the call is in the
 * variable FAILING. The shell's own stdin is a socket, which it must leave alone.
 */
const fake = (log, extra) => `#!/bin/sh
call="\${0##*/}"
for argument; do call="$call <$argument>"; done
[ -S /dev/stdin ] || while IFS= read -r line || [ -n "$line" ]; do call="$call | $line"; done
printf '%s\\n' "$call" >> '${log}'
[ "$call" != "$FAILING" ] || exit 3
${extra}
echo "from-\${0##*/}"
`;

/**
 * Pastes `text` into a shell whose PATH has a fake for each of its words, and nothing else. Adds the
 * fakes' `calls` to the result. The call `failing` fails, and `extra` is code for every fake to run.
 */
export async function paste(shell, text, { failing = '', extra = '' } = {}) {
  const root = mkdtempSync(join(tmpdir(), 'github-app-token-paste-'));
  try {
    const [bin, home, log, program] = ['bin', 'home', 'log', 'fake'].map((name) =>
      join(root, name),
    );
    const place = (path) => (
      mkdirSync(dirname(join(home, path)), { recursive: true }),
      join(home, path)
    );
    for (const folder of [bin, home]) mkdirSync(folder);
    writeFileSync(log, '');
    writeFileSync(program, fake(log, extra), { mode: 0o755 });
    const all = (pattern) => new Set(text.match(pattern));
    for (const word of all(/(?<![\w./-])[a-z][\w.-]*/g)) symlinkSync(program, join(bin, word));
    for (const path of all(/(?<=\s|^)\.\/\w[\w-]*(\.sh)?(?=\s)/g)) {
      symlinkSync(program, place(path));
    }
    for (const path of all(/(?<=\bcd )\w[\w./-]*/g)) {
      mkdirSync(join(home, path), { recursive: true });
    }

    const env = { PATH: bin, HOME: home, FAILING: failing.replaceAll('<~/', `<${home}/`) };
    const result = await pasteInto(shell, text, { cwd: home, env });
    const calls = readFileSync(log, 'utf8').replaceAll(home, '~').split('\n').slice(0, -1);
    return { ...result, calls };
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
