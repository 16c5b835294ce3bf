// @actions/github and @octokit/auth-app import several large packages that we never call.
// tsconfig.json maps those packages to this file, which keeps the download small and the start fast.

function unused(): never {
  throw new Error('This part of a dependency is left out of the bundle: see src/shims/unused.ts.');
}

/** @actions/github asks this class for proxy agents when it is imported. */
export class HttpClient {
  getAgent(): undefined {
    return undefined;
  }

  getAgentDispatcher(): undefined {
    return undefined;
  }
}

// These replace Octokit's plug-ins for `rest.*` and `paginate`.
export const restEndpointMethods = (): object => ({});
export const paginateRest = (): object => ({});
export type Api = object;
export type PaginateInterface = never;

// Octokit and auth-app create a GraphQL client, an OAuth client and a token cache at once.
export const withCustomRequest = (): object => ({ defaults: () => unused });
export const createOAuthAppAuth = (): typeof unused => unused;
export class Lru {}

// These are imported and never called: undici's fetch, the other ways to authenticate, and
// auth-app's own JWT signer.
export {
  unused as fetch,
  unused as createOAuthUserAuth,
  unused as requiresBasicAuth,
  unused as createTokenAuth,
  unused as default,
};
