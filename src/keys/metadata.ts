import { Failure, toMessage } from '../base/failure.ts';
import { stringAt } from '../base/json.ts';
import { LOOK_UP, type FaultKind } from '../net/retry-policies.ts';
import type { HttpRequest, HttpResponse } from '../net/types.ts';
import { serviceFailure, type KeyContext } from './service.ts';

// A cloud's metadata server hands out the identity of the machine or pod.

/** AWS, Google and Azure all use this address. */
export const METADATA_URL = 'http://169.254.169.254';

/** A proxy cannot reach a link-local address. The time is short because often nothing is there. */
export const LINK_LOCAL = { bypassProxy: true, policy: { ...LOOK_UP, budgetMs: 6000 } };

/** Microsoft says that its metadata service answers 410 for up to 70 seconds during an update. */
const AZURE_UPDATE_STATUS = 410;
const AZURE_UPDATE: FaultKind = {
  attempts: 2,
  spanMs: 70_000,
  maxWaitMs: 3000,
  minBudgetMs: 80_000,
};

export interface MetadataServer {
  readonly name: string;
  /** Says what the machine needs in order to have an identity. */
  readonly fix: string;
}

export function sendToMetadata(context: KeyContext, request: HttpRequest): Promise<HttpResponse> {
  const { policy, ...rest } = { ...LINK_LOCAL, ...request };
  const classify = (response: HttpResponse): FaultKind | undefined =>
    response.status === AZURE_UPDATE_STATUS ? AZURE_UPDATE : policy.classify?.(response);
  const allowMetadataAddress = context.machineIdentity;
  return context.http({ ...rest, allowMetadataAddress, policy: { ...policy, classify } });
}

/** Returns what `read` finds in a successful response, and throws if it finds nothing. */
export async function readMetadata<T>(
  context: KeyContext,
  { name, fix }: MetadataServer,
  request: HttpRequest,
  read: (response: HttpResponse) => T | undefined,
): Promise<T> {
  const response = await sendToMetadata(context, request).catch((error: unknown) => {
    context.signal?.throwIfAborted();
    const cause = toMessage(error);
    throw new Failure(
      {
        problem: `${name} did not give the machine's identity to ${context.action}.`,
        fix,
        details: cause.details ?? [cause.problem],
      },
      { cause: error },
    );
  });
  const value = response.status === 200 ? read(response) : undefined;
  if (value) return value;
  throw serviceFailure(context, response, {
    service: name,
    reason: metadataError(response),
    problem: `${name} refused to give the machine's identity to ${context.action}.`,
    fix: response.status === AZURE_UPDATE_STATUS ? 'It is being updated. Try again later.' : fix,
  });
}

/** An error is often plain text or has no body. The body of a 200 is not shown: it may be secret. */
export function metadataError({ status, text, data }: HttpResponse): string {
  return status >= 400 ? text.trim() || 'no reason given' : stringAt(data, 'Message');
}
