// tsconfig.json maps '@octokit/auth-app' to this file. Its type allows only authentication as the
// App with our own signer, because unused.ts replaces the packages that the other ways need.

// @ts-expect-error The package keeps its types in another folder, which the next line imports.
import { createAppAuth as untyped } from '../../node_modules/@octokit/auth-app/dist-node/index.js';
import type * as AuthApp from '../../node_modules/@octokit/auth-app/dist-types/index.js';

export const createAppAuth: (options: {
  appId: string;
  createJwt: () => Promise<{ jwt: string; expiresAt: string }>;
}) => (options: { type: 'app' }) => Promise<{ token: string }> =
  untyped as typeof AuthApp.createAppAuth;
