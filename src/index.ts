// This is the entry point of dist/core.cjs. Each function is called by a short launcher in dist/,
// which scripts/bundle.js writes. Post is a bundle of its own, so that it holds no key code.

export { runAction } from './action/main.ts';
export { runCli } from './cli/main.ts';
export { runRefresher } from './refresher/main.ts';
