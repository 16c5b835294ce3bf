// tsconfig.json maps '@actions/core' to this file, so using any other name fails the type check.
// To use `summary`, `platform`, `getIDToken` or a path function, first remove its file from
// UNUSED_PARTS_OF_ACTIONS_CORE in scripts/bundle.js. Any other name can simply be added here.

export {
  debug,
  endGroup,
  error,
  exportVariable,
  getState,
  info,
  isDebug,
  notice,
  saveState,
  setOutput,
  setSecret,
  startGroup,
  warning,
} from '../../node_modules/@actions/core/lib/core.js';
