import { createHash } from 'node:crypto';
import { FALSE_401S, reply, reset, secondaryLimit } from './faults.js';

const REJECTIONS = FALSE_401S.map((words) => reply(401, words));

export const MIXED_FAULTS = [...REJECTIONS, reply(502, 'Bad gateway'), reset, secondaryLimit(1)];

/** Answers a share of all requests with one of `faults`. A seed always picks the same ones. */
export function badHour(share, seed, faults = REJECTIONS) {
  let count = 0;
  return (exchange) => {
    const draw = createHash('sha256').update(`${seed} ${count++}`).digest();
    const isHit = draw.readUInt32BE() / 2 ** 32 < share;
    return isHit ? faults[draw[4] % faults.length](exchange) : exchange.answer();
  };
}
