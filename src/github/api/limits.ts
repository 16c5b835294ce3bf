// GitHub's secondary rate limit allows 100 concurrent requests.

/** This applies to minting, and to the look-ups before it. */
export const CONCURRENCY = 8;

/** This applies to requests that are cheap for GitHub, or that each use another installation. */
export const WIDE_CONCURRENCY = 24;

/** The secondary rate limit allows this many POST or DELETE requests to each route. */
export const WRITES_PER_MINUTE = 180;
