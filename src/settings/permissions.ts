import { InputError } from '../base/failure.ts';
import { isNonEmpty } from '../base/lists.ts';
import type { Inputs } from './inputs.ts';
import { readItems, unquote } from './items.ts';
import { LEVELS } from './levels.ts';
import { PERMISSION_PREFIX } from './options.ts';
import { PERMISSION_NAMES } from './permission-names.ts';
import type { Level, Permissions } from './types.ts';
import { quoteInput } from './values.ts';

/** The official action once declared these, and workflows that wrap it still pass them on, empty. */
const FORMERLY_DECLARED = ['team_discussions'];

interface RequestedPermission {
  readonly origin: string;
  readonly name: string;
  readonly level: Level | 'none';
}

/** Merges the input `permissions` with every `permission-*` input. */
export function readPermissions(inputs: Inputs): Permissions {
  const { text = 'inherit' } = inputs.values.get('permissions') ?? {};
  const listName = inputs.nameOf('permissions');
  const fix = `Name at least one permission, such as 'contents: read'. For all permissions, set ${listName} to 'inherit' and name none.`;
  const selectsNothing = (origin: string): InputError =>
    new InputError({
      problem: `${origin} selects no permission, and GitHub would read that as every permission.`,
      fix,
    });

  const items = readItems(text);
  const inherits = items.length > 0 && items.every((item) => item.toLowerCase() === 'inherit');
  const fromList = inherits ? [] : items.map((item) => readPair(listName, item));
  if (!inherits && text.trim() !== '' && fromList.every(({ level }) => level === 'none')) {
    throw selectsNothing(listName);
  }

  const singleInputs = [...inputs.values].filter(([input, value]) =>
    isSetPermissionInput(input, value.text),
  );
  const fromSingleInputs = singleInputs
    .filter(([input]) => inputs.isGiven(input))
    .map(([input, value]) =>
      readPermission(value.origin, input.slice(PERMISSION_PREFIX.length), value.text),
    );

  const levels = merge([...fromList, ...fromSingleInputs]);
  if (isNonEmpty(levels)) return { kind: 'only', levels };
  if (!inherits) {
    throw new InputError({
      problem: `${listName} is empty, and GitHub would read that as every permission.`,
      fix: `If it comes from a variable, check that the variable is set. ${fix}`,
    });
  }
  const [, emptyInput] = singleInputs[0] ?? [];
  if (emptyInput) throw selectsNothing(emptyInput.origin);
  return { kind: 'inherit' };
}

/** Accepts `pull-requests` as in a workflow, and "Pull requests" as on GitHub's settings page. */
function permissionName(text: string): string {
  return text.toLowerCase().replace(/[- ]/g, '_');
}

/** The runner passes '' for each declared input that is omitted. Any other exists only if it is set. */
function isSetPermissionInput(input: string, text: string): boolean {
  if (!input.startsWith(PERMISSION_PREFIX)) return false;
  if (text !== '') return true;
  const name = permissionName(input.slice(PERMISSION_PREFIX.length));
  return !PERMISSION_NAMES.includes(name) && !FORMERLY_DECLARED.includes(name);
}

function merge(requested: readonly RequestedPermission[]): (readonly [string, Level])[] {
  const byName = new Map<string, RequestedPermission>();
  for (const permission of requested) {
    const { name, level, origin } = permission;
    const earlier = byName.get(name);
    if (earlier && earlier.level !== level) {
      throw new InputError({
        problem: `The permission ${name} is asked for at two levels: ${earlier.level} in ${earlier.origin} and ${level} in ${origin}.`,
        fix: 'Keep one of them.',
      });
    }
    byName.set(name, permission);
  }
  return [...byName.values()].flatMap(({ name, level }) =>
    level === 'none' ? [] : [[name, level] as const],
  );
}

function readPair(origin: string, item: string): RequestedPermission {
  const [name, level, ...rest] = item.split(/[:=]/);
  if (name === undefined || level === undefined || rest.length > 0) {
    throw new InputError({
      problem: `${origin} holds ${quoteInput(item)}, which is not a name and a level.`,
      fix: 'Write pairs such as "contents: read", with commas or line breaks between them. They apply to every repository of the step.',
    });
  }
  return readPermission(origin, name, level);
}

function readPermission(origin: string, nameText: string, levelText: string): RequestedPermission {
  const name = permissionName(unquote(nameText));
  if (!/^[a-z]\w{0,99}$/.test(name)) {
    throw new InputError({
      problem: `${origin} names ${quoteInput(nameText)}, which cannot be a permission.`,
      fix: 'Write a name such as contents or pull-requests.',
    });
  }
  const written = unquote(levelText).toLowerCase();
  const level = written === 'none' ? written : LEVELS.find((known) => known === written);
  if (level) return { origin, name, level };
  throw new InputError({
    problem: `${origin} gives ${name} the level ${quoteInput(levelText)}, which does not exist.`,
    fix: 'Write read, write, admin or none.',
  });
}
