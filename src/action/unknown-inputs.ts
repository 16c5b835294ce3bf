import { combineMessages, InputError, type Message } from '../base/failure.ts';
import { actionInputName } from '../base/input-value.ts';
import type { Log } from '../base/log.ts';
import { closestMatch } from '../base/text.ts';
import type { Inputs } from '../settings/inputs.ts';
import { unquote } from '../settings/items.ts';
import {
  didYouMean,
  findPermission,
  normalizeName,
  permissionInput,
  suggestInput,
  suggestPermission,
  suggestPermissionInput,
  words,
} from '../settings/near-miss.ts';
import { isKnownInput, KEY_SERVICE_OPTIONS, PERMISSION_PREFIX } from '../settings/options.ts';
import { PERMISSION_NAMES } from '../settings/permission-names.ts';
import { selectedRepositories } from '../settings/target.ts';
import type { Scope } from '../settings/types.ts';

// An unknown input fails the step only if it is another spelling of `repositories` or of a
// permission, and the token would otherwise get all of them. Any other near miss gets a warning.
// The rest is ignored, because the runner makes a job's own INPUT_* variables look like inputs.

export interface NearMiss {
  readonly name: string;
  readonly value: string;
  /** The input that was probably meant. */
  readonly suggestion: string;
  /** The name may just as well be an ordinary word, as `action` is, so it never fails the step. */
  readonly onlyWarns?: boolean;
}

const LEVEL = /^(read|write|admin|none|ro|rw)([-_ ]?(only|all|write))?$/i;

/** tibdex/github-app-token chooses the meaning of two of its inputs by this mode. */
const RETRIEVAL_MODES = new Map([
  ['id', 'installation-id'],
  ['repository', 'repositories'],
]);

export function findNearMisses(inputs: Inputs): NearMiss[] {
  const unknown = [...inputs.values.keys()].filter(
    (name) => !isKnownInput(name) && inputs.isGiven(name),
  );
  return unknown.flatMap((name) => {
    const value = unquote(inputs.text(name));
    const suggestion = asPermission(name, value) ?? asOtherInput(name, inputs);
    if (suggestion) return { name, value, suggestion };
    const permission = LEVEL.test(value) ? suggestPermission(name) : undefined;
    return permission
      ? { name, value, suggestion: permissionInput(permission), onlyWarns: true }
      : [];
  });
}

/** `scope` is what the known inputs ask for. It is undefined if no token will be minted. */
export function checkNearMisses(
  nearMisses: readonly NearMiss[],
  scope: Scope | undefined,
  log: Log,
): void {
  const errors: Message[] = [];
  for (const nearMiss of nearMisses) {
    const { name } = nearMiss;
    const fix = fixFor(nearMiss);
    const widened = scope && !nearMiss.onlyWarns && wouldWiden(nearMiss, scope);
    if (widened) {
      errors.push({
        problem: `"${name}" is not an input of this action, and ignoring it would give the token all ${widened}.`,
        fix,
      });
    } else {
      log.warning({ problem: `"${name}" is not an input of this action, and is ignored.`, fix });
    }
  }
  if (errors.length > 0) throw new InputError(combineMessages(errors));
}

export function fixFor({ name, suggestion }: NearMiss): string {
  const question = didYouMean(name, suggestion, actionInputName);
  // A shell cannot read a variable with a hyphen, so such a name must come from "with:".
  if (name.includes('-')) return question;
  return `${question} If "with:" has no such input, it comes from the variable INPUT_${name.toUpperCase()}.`;
}

function wouldWiden({ value, suggestion }: NearMiss, scope: Scope): string | undefined {
  if (suggestion === 'permissions' || suggestion.startsWith(PERMISSION_PREFIX)) {
    return scope.permissions.kind === 'inherit' ? 'permissions' : undefined;
  }
  const isRepositories = suggestion === 'repositories' || suggestion === 'repository-ids';
  const coversAll = selectedRepositories(scope.target).some(({ kind }) => kind === 'all');
  return isRepositories && coversAll && value !== '*' ? 'repositories' : undefined;
}

/** Names such as `contents` and `scopes` are ordinary words, so their value must fit too. */
function asPermission(name: string, value: string): string | undefined {
  const withPermissionWord = suggestPermissionInput(name);
  if (withPermissionWord) return withPermissionWord;
  if (isPermissionsWord(normalizeName(name))) {
    const isAboutAccess = words(value.replace(/\W/g, ' ')).some(
      (word) => LEVEL.test(word) || PERMISSION_NAMES.includes(word),
    );
    return isAboutAccess ? 'permissions' : undefined;
  }
  if (!LEVEL.test(value)) return undefined;

  const [first = '', ...rest] = words(name);
  if (isPermissionsWord(first) && !first.startsWith('scope')) {
    return permissionInput(rest.join('_'));
  }
  const exact = findPermission(name.replace(/[-_](access|level)$/, ''));
  // A name of several words, such as "pull-request", is not an ordinary word, so a typo counts too.
  const permission =
    exact ?? (rest.length > 0 ? suggestPermission(words(name).join('_')) : undefined);
  return permission && permissionInput(permission);
}

function isPermissionsWord(word: string): boolean {
  return (
    /^(perms?|scopes?)$/.test(word) ||
    closestMatch(word, ['permission', 'permissions']) !== undefined
  );
}

function asOtherInput(name: string, inputs: Inputs): string | undefined {
  if (name.startsWith('installation_retrieval_')) {
    const mode = unquote(inputs.text('installation_retrieval_mode')) || 'repository';
    return RETRIEVAL_MODES.get(mode) ?? 'owner';
  }
  const suggestion = suggestInput(name);
  // `asPermission` has already found that the value is not about permissions.
  if (suggestion === 'permissions') return undefined;
  // Without `key-uri`, a variable such as INPUT_AWS_REGION must be meant for another step.
  const isForAnotherStep =
    suggestion && suggestion in KEY_SERVICE_OPTIONS && !inputs.isGiven('key-uri');
  return isForAnotherStep ? undefined : suggestion;
}
