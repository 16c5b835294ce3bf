import * as core from '@actions/core';
import { createLog, type Log } from '../base/log.ts';

export const runnerLog: Log = createLog(
  (level, text) => {
    if (level === 'progress') core.info(text);
    else if (level !== 'debug' || core.isDebug()) core[level](text);
  },
  {
    mask(secret, lines) {
      core.setSecret(secret);
      // NODE_DEBUG prints each request to stderr, and the runner may read that before stdout.
      if (!process.env.NODE_DEBUG) return;
      for (const line of lines) {
        process.stderr.write(`::add-mask::${line.replaceAll('%', '%25')}\n`);
      }
    },
    fold(title, writeLines) {
      core.startGroup(title);
      writeLines();
      core.endGroup();
    },
  },
);
