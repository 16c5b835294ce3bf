/** The files that a tool needs. Each path is relative to the lease's folder. */
export type Files = readonly (readonly [path: string, text: string])[];

export type Variables = Readonly<Record<string, string>>;
