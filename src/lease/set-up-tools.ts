import { join } from 'node:path';
import { errorMessage } from '../base/failure.ts';
import type { NonEmpty } from '../base/lists.ts';
import type { Api } from '../github/api/octokit.ts';
import { botIdentity, lookUpBot, type Bot } from '../github/tokens/bot.ts';
import type { MintedToken } from '../github/tokens/mint.ts';
import { waitUntilReady } from '../github/tokens/wait-until-ready.ts';
import type { AppKeys } from '../keys/open.ts';
import type { Settings } from '../settings/types.ts';
import type { Variables } from '../tools/files.ts';
import { GH_SETTINGS_FILES, ghEnvironment } from '../tools/gh.ts';
import { planGit } from '../tools/git/plan.ts';
import { setUpGit } from '../tools/git/set-up.ts';
import type { CleanUpState } from './clean-up.ts';
import { createFiles, createFolder } from './folder.ts';
import { startRefresher } from './refresher-control/start.ts';
import { filesForToken, tokenFile, type TokenDestinations } from './token-destinations.ts';

export interface ToolSetUp {
  readonly bot?: Bot;
  readonly tokenFile?: string;
  /** Later commands need these variables to find the files for git and gh. */
  readonly environment: Variables;
}

/** Handles `wait-until-ready`, `bot-identity`, `configure-git`, `configure-gh` and `refresh`. */
export async function setUpTools(
  settings: Settings,
  api: Api,
  keys: AppKeys,
  tokens: NonEmpty<MintedToken>,
  /** Records each thing that the clean-up must undo, as soon as it exists. */
  updateState: (change: Partial<CleanUpState>) => void,
  execPid: number | undefined,
): Promise<ToolSetUp> {
  const { runtime, host } = api;
  const [first] = tokens;
  const [bot, gitPlan] = await Promise.all([
    findBot(settings, api, first),
    settings.configureGit ? planGit(api, tokens) : undefined,
    settings.waitUntilReady ? waitUntilReady(api, tokens) : undefined,
  ]);
  runtime.signal?.throwIfAborted();
  const user = botIdentity(host, first.target.installation.appSlug).name;
  const gh = settings.configureGh
    ? { serverUrl: host.serverUrl, owner: first.owner, user }
    : undefined;
  if (!gitPlan && !gh && !settings.refresh) return { bot, environment: {} };

  const folder = createFolder(runtime.env);
  updateState({ folder });
  const git = gitPlan && bot && (await setUpGit(runtime, folder, gitPlan, bot));
  runtime.signal?.throwIfAborted();
  if (git) createFiles(folder, git.files);
  if (gh) createFiles(folder, GH_SETTINGS_FILES);
  const destinations: TokenDestinations = { tokenFiles: settings.refresh, git: git?.plan, gh };
  for (const token of tokens) createFiles(folder, filesForToken(destinations, token));
  const environment = { ...git?.variables, ...(gh && ghEnvironment(gh, folder, runtime.env)) };
  if (!settings.refresh || keys.kind === 'jwt') return { bot, environment };

  const { permissions, skipRevoke } = settings;
  const { credential } = keys;
  await startRefresher(
    runtime,
    { host, credential, permissions, tokens, destinations, folder, skipRevoke, execPid },
    (refresherPid) => updateState({ refresherPid }),
  );
  return { bot, environment, tokenFile: join(folder, tokenFile(first.owner)) };
}

/** A failed look-up fails `bot-identity`. For `configure-git` it only warns, because git still works. */
async function findBot(
  settings: Settings,
  api: Api,
  { token, target }: MintedToken,
): Promise<Bot | undefined> {
  if (!settings.botIdentity && !settings.configureGit) return undefined;
  const { appSlug } = target.installation;
  try {
    return await lookUpBot(api, appSlug, token);
  } catch (error) {
    if (settings.botIdentity || api.runtime.signal?.aborted) throw error;
    api.runtime.log.warning({
      problem: `GitHub may not link commits to ${appSlug}[bot], because its user ID is unknown.`,
      fix: 'Git still authenticates as the App. If the link matters, fix the error below.',
      details: [errorMessage(error)],
    });
    return botIdentity(api.host, appSlug);
  }
}
