import { Failure, errorMessage } from '../base/failure.ts';
import { stringAt } from '../base/json.ts';
import type { HttpRequest, HttpResponse } from '../net/types.ts';
import type { LoginContext } from './logins.ts';
import { refusal } from './service.ts';

/** Where all three clouds answer. */
export const METADATA_URL = 'http://169.254.169.254';

/** The address is on the machine's own link, where nothing may answer at all. */
export const ON_LINK = { bypassProxy: true, retryBudgetMs: 6000 };

/** Asks for the identity of the machine or pod, and gives what `read` finds in the response. */
export async function askMachine<T>(
  { http, purpose, machineIdentity, signal }: LoginContext,
  [service, fix]: readonly [service: string, fix: string],
  request: HttpRequest,
  read: (response: HttpResponse) => T | undefined,
): Promise<T> {
  const action = `give the machine's identity ${purpose}`;
  const sent = http({
    ...request,
    ...ON_LINK,
    allowMetadataAddress: machineIdentity,
    noResponseFix: fix,
  });
  const response = await sent.catch((error: unknown) => {
    signal?.throwIfAborted();
    throw new Failure(`${service} did not ${action}: ${errorMessage(error)}`, { cause: error });
  });
  const found = response.status === 200 && read(response);
  if (found) return found;
  throw refusal(service, action, response, reasonIn(response), fix);
}

/** An agent's reason is often plain text, or its status alone. A 200 may hold a secret. */
export function reasonIn({ status, text, json }: HttpResponse): string {
  return status >= 400 ? text.trim() || 'no reason given' : stringAt(json, 'Message');
}
